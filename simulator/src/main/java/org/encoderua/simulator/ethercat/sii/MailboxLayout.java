package org.encoderua.simulator.ethercat.sii;

/** Where the two mailboxes lie. Receiving and sending are as the slave sees them. */
public record MailboxLayout(int receiveStart, int sendStart, int size) {}
