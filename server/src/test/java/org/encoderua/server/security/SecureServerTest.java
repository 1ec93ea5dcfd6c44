package org.encoderua.server.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.encoderua.server.rig.Eventually.eventually;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.client.identity.IdentityProvider;
import org.eclipse.milo.opcua.sdk.client.identity.SignedIdentityToken;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.AnonymousIdentityToken;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.SignatureData;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.encoderua.server.rig.Cli;
import org.encoderua.server.rig.Client;
import org.encoderua.server.rig.ServerRig;
import org.encoderua.server.rig.TestServer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A server with no security key in its configuration. */
class SecureServerTest extends ServerRig {
  private static final Credentials STRANGER =
      Credentials.selfSigned("urn:test:client", List.of("localhost"));
  private static final String THUMBPRINT = Certificates.thumbprint(STRANGER.certificate());

  @BeforeEach
  void start() throws Exception {
    command("password\n", "user", "add", "anna", "--role", "operator").ok();
    server =
        new TestServer(
            directory,
            wire,
            "server: {hostnames: [GW1.example, 192.0.2.7]}",
            "name: E, node-id: 1, timeout: 3s");
  }

  private Cli command(String input, Object... arguments) {
    return Cli.run(
        input, Stream.concat(Stream.of(arguments), Stream.of("--dir", directory)).toArray());
  }

  private Client connect(Credentials as, IdentityProvider user) throws Exception {
    return server.connect(
        SecurityPolicy.Aes256_Sha256_RsaPss,
        config ->
            config
                .setKeyPair(as.keyPair())
                .setCertificate(as.certificate())
                .setCertificateChain(as.chain().toArray(X509Certificate[]::new))
                .setIdentityProvider(user));
  }

  private Client connect(Credentials as) throws Exception {
    return connect(as, new UsernameProvider("anna", "password"));
  }

  private void trust(Credentials whom) throws IOException {
    command(
            "",
            "cert",
            "trust",
            Files.write(directory.resolve("client.der"), Certificates.der(whom.certificate())))
        .ok();
  }

  private X509Certificate served() throws Exception {
    return CertificateUtil.decodeCertificate(
        server.endpoints().get(0).getServerCertificate().bytes());
  }

  @Test
  void offersOnlyEncryptionAndPasswordsUnderItsOwnNames() throws Exception {
    List<EndpointDescription> endpoints = server.endpoints();
    assertThat(endpoints)
        .extracting(
            each ->
                each.getSecurityPolicyUri().replaceAll(".*#", "")
                    + " "
                    + each.getSecurityMode().name())
        .containsOnly(
            "Basic256Sha256 SignAndEncrypt",
            "Aes128_Sha256_RsaOaep SignAndEncrypt",
            "Aes256_Sha256_RsaPss SignAndEncrypt");
    assertThat(endpoints.stream().flatMap(each -> Stream.of(each.getUserIdentityTokens())))
        .allMatch(token -> token.getTokenType() == UserTokenType.UserName);
    assertThat(CertificateUtil.getSanDnsNames(served())).contains("gw1.example", "localhost");
    assertThat(CertificateUtil.getSanIpAddresses(served())).contains("192.0.2.7", "127.0.0.1");
    assertThat(CertificateUtil.getSanUri(served()))
        .contains(endpoints.get(0).getServer().getApplicationUri());
    assertThat(Files.getPosixFilePermissions(directory.resolve("certs/own/server.pem")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void aClientThatIgnoresTheOfferGetsNoSession() throws Exception {
    trust(STRANGER);
    EndpointDescription real = server.endpoints().get(0);
    UserTokenPolicy[] anonymous = {OpcUaServerConfig.USER_TOKEN_POLICY_ANONYMOUS};
    var plain =
        new EndpointDescription(
            real.getEndpointUrl(),
            real.getServer(),
            real.getServerCertificate(),
            MessageSecurityMode.None,
            SecurityPolicy.None.getUri(),
            anonymous,
            real.getTransportProfileUri(),
            ubyte(0));
    assertThatThrownBy(
            () ->
                server.connect(SecurityPolicy.Basic256Sha256, config -> config.setEndpoint(plain)))
        .isInstanceOf(UaException.class);
    IdentityProvider nobody =
        (endpoint, nonce) ->
            new SignedIdentityToken(
                new AnonymousIdentityToken("anonymous"), new SignatureData(null, null));
    assertThatThrownBy(() -> connect(STRANGER, nobody))
        .hasMessageContaining("Bad_IdentityTokenInvalid");
    connect(STRANGER).await("E.Counts", "Good");
  }

  @Test
  void aStrangerIsQuarantinedTrustedAndRemovedWithoutARestart() throws Exception {
    assertThatThrownBy(() -> connect(STRANGER)).isInstanceOf(UaException.class);
    assertThatThrownBy(() -> connect(STRANGER)).isInstanceOf(UaException.class);
    assertThat(log.with("refused the client"))
        .singleElement()
        .asString()
        .endsWith("run: encoder-ua cert trust " + THUMBPRINT);
    assertThat(command("", "cert", "list").ok()).contains("rejected " + THUMBPRINT);

    command("", "cert", "trust", THUMBPRINT.substring(0, 8).toUpperCase(Locale.ROOT)).ok();
    assertThat(command("", "cert", "list").ok())
        .contains("trusted  " + THUMBPRINT)
        .doesNotContain("rejected");
    Client trusted = connect(STRANGER);
    trusted.await("E.Counts", "Good");

    command("", "cert", "remove", THUMBPRINT).ok();
    eventually(
        () -> assertThatThrownBy(() -> trusted.value("E.Counts")).isInstanceOf(UaException.class));
  }

  @Test
  void anExpiredCertificateIsRefusedThoughTrusted() throws Exception {
    Date past = Date.from(Instant.parse("2020-01-01T00:00:00Z"));
    X509Certificate old =
        new SelfSignedCertificateGenerator()
            .generateSelfSigned(
                STRANGER.keyPair(),
                new Date(0),
                past,
                "old\nWARN forged",
                "o",
                null,
                null,
                null,
                null,
                "urn:test:client",
                List.of(),
                List.of(),
                "SHA256withRSA");
    Credentials expired = new Credentials(STRANGER.key(), List.of(old));
    trust(expired);
    assertThatThrownBy(() -> connect(expired)).isInstanceOf(UaException.class);
    assertThat(log.with("refused the client"))
        .singleElement()
        .asString()
        .contains("valid until 2020-01-01")
        .doesNotContain("\n", "cert trust");
  }

  @Test
  void aRenewedCertificateIsServedWhileOpenSessionsGoOn() throws Exception {
    trust(STRANGER);
    Client before = connect(STRANGER);
    X509Certificate old = served();
    command("", "cert", "renew").ok();
    eventually(() -> assertThat(served()).isNotEqualTo(old));
    assertThat(CertificateUtil.getSanDnsNames(served())).contains("gw1.example");
    assertThat(directory.resolve("certs/own/previous-" + Certificates.thumbprint(old) + ".pem"))
        .exists();
    connect(STRANGER).await("E.Counts", "Good");
    before.await("E.Counts", "Good");
  }

  @Test
  void aCertificateIsImportedFromPemOrPkcs12IfItFitsItsKeyAndThisServer() throws Exception {
    X509Certificate first = served();
    String uri = CertificateUtil.getSanUri(first).orElseThrow();
    Credentials issued = Credentials.selfSigned(uri, List.of("new.example"));
    Path certificate =
        Files.write(directory.resolve("new.der"), Certificates.der(issued.certificate()));
    Path foreign = Files.write(directory.resolve("foreign.pem"), STRANGER.toPem());
    assertThat(command("", "cert", "import", certificate).err())
        .contains("no unencrypted private key");
    assertThat(command("", "cert", "import", certificate, "--key", foreign).err())
        .contains("not that of the first certificate");
    assertThat(command("", "cert", "import", foreign).err())
        .contains("clients know this server as " + uri);
    assertThat(
            CertificateStore.open(directory.resolve("certs"))
                .own()
                .read()
                .orElseThrow()
                .certificate())
        .isEqualTo(first);

    String windowsText =
        "\uFEFF" + new String(issued.toPem(), StandardCharsets.US_ASCII).replace("\n", "\r\n");
    Path pem =
        Files.writeString(directory.resolve("new.pem"), windowsText, StandardCharsets.UTF_16LE);
    command("", "cert", "import", pem).ok();
    eventually(() -> assertThat(served()).isEqualTo(issued.certificate()));

    Credentials next = Credentials.selfSigned(uri, List.of("next.example"));
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    store.setKeyEntry(
        "server", next.key(), "secret".toCharArray(), new X509Certificate[] {next.certificate()});
    Path pfx = directory.resolve("next.PFX");
    try (OutputStream out = Files.newOutputStream(pfx)) {
      store.store(out, "secret".toCharArray());
    }
    assertThat(command("wrong\n", "cert", "import", pfx).err()).contains("password is wrong");
    command("secret\n", "cert", "import", pfx).ok();
    eventually(() -> assertThat(served()).isEqualTo(next.certificate()));
  }
}
