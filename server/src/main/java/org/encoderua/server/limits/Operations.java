package org.encoderua.server.limits;

import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteSubscriptionsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifyMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.SetMonitoringModeRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.SetPublishingModeRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.SetTriggeringRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.TransferSubscriptionsRequest;
import org.jspecify.annotations.Nullable;

/** Counts the operations of those requests in which Milo takes any number. */
final class Operations {
  private Operations() {}

  static int in(UaRequestMessageType request) {
    if (request instanceof PublishRequest publish) {
      return count(publish.getSubscriptionAcknowledgements());
    } else if (request instanceof CreateMonitoredItemsRequest create) {
      return count(create.getItemsToCreate());
    } else if (request instanceof ModifyMonitoredItemsRequest modify) {
      return count(modify.getItemsToModify());
    } else if (request instanceof DeleteMonitoredItemsRequest delete) {
      return count(delete.getMonitoredItemIds());
    } else if (request instanceof SetMonitoringModeRequest mode) {
      return count(mode.getMonitoredItemIds());
    } else if (request instanceof SetTriggeringRequest links) {
      return count(links.getLinksToAdd()) + count(links.getLinksToRemove());
    } else if (request instanceof SetPublishingModeRequest mode) {
      return count(mode.getSubscriptionIds());
    } else if (request instanceof TransferSubscriptionsRequest transfer) {
      return count(transfer.getSubscriptionIds());
    } else if (request instanceof DeleteSubscriptionsRequest delete) {
      return count(delete.getSubscriptionIds());
    }
    return 0;
  }

  private static int count(Object @Nullable [] operations) {
    return operations == null ? 0 : operations.length;
  }
}
