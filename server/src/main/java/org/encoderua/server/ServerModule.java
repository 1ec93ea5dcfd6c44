package org.encoderua.server;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Provides;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.stack.core.Stack;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.structured.BuildInfo;
import org.encoderua.drivers.core.Memory;
import org.encoderua.drivers.core.Timebase;
import org.encoderua.server.config.Config;
import org.encoderua.server.events.Notifiers;
import org.encoderua.server.history.History;
import org.encoderua.server.limits.Budget;
import org.encoderua.server.limits.Gate;
import org.encoderua.server.limits.LeftPublishes;
import org.encoderua.server.model.HistoryAccess;
import org.encoderua.server.security.Accounts;
import org.encoderua.server.security.CertificateStore;
import org.encoderua.server.security.RepeatedLogIns;
import org.encoderua.server.security.ServerCertificates;
import org.encoderua.server.security.Users;
import org.encoderua.server.space.HistoryService;
import org.encoderua.server.space.Services;
import org.encoderua.server.storage.DirectoryLock;
import org.encoderua.server.web.About;
import org.encoderua.server.web.Routes;
import org.encoderua.server.web.WebServer;

/**
 * Binds what one run of the server is made of. Its files are read beforehand, where that can fail.
 */
final class ServerModule extends AbstractModule {
  private static final String PRODUCT_URI = "urn:encoder-ua";

  private final Config config;
  private final Memory memory;
  private final Accounts accounts;
  private final CertificateStore store;
  private final ServerCertificates certificates;
  private final Optional<History> history;
  private final DirectoryLock lock;

  ServerModule(
      Config config,
      Memory memory,
      Accounts accounts,
      CertificateStore store,
      ServerCertificates certificates,
      Optional<History> history,
      DirectoryLock lock) {
    this.lock = lock;
    this.history = history;
    this.config = config;
    this.memory = memory;
    this.accounts = accounts;
    this.store = store;
    this.certificates = certificates;
  }

  @Override
  protected void configure() {
    bind(DirectoryLock.class).toInstance(lock);
    bind(Budget.class).toInstance(new Budget(Runtime.getRuntime().maxMemory()));
    bind(Config.class).toInstance(config);
    bind(Memory.class).toInstance(memory);
    bind(Accounts.class).toInstance(accounts);
    bind(CertificateStore.class).toInstance(store);
    bind(ServerCertificates.class).toInstance(certificates);
    bind(new Key<Optional<History>>() {}).toInstance(history);
    bind(HistoryService.class).to(HistoryAccess.class).asEagerSingleton();
    bind(Users.class).toInstance(new Users(accounts, config.security().anonymousRole()));
  }

  @Provides
  About about() {
    return new About(Server.version(), Endpoints.url(config.server()));
  }

  /** Without a status page, none of it is made. */
  @Provides
  @Singleton
  Optional<WebServer> web(Provider<Routes> routes, Timebase time) {
    return config
        .web()
        .map(
            options ->
                new WebServer(
                    options,
                    config.server().hostnames(),
                    routes.get(),
                    new RepeatedLogIns(accounts, time),
                    certificates));
  }

  @Provides
  @Singleton
  Notifiers notifiers(OpcUaServer server, Timebase time) {
    return new Notifiers(server, event -> history.ifPresent(kept -> kept.append(event)), time);
  }

  @Provides
  @Singleton
  OpcUaServer server(Users users, Services services, Budget budget, Gate gate) {
    // Or a cancelled timer keeps its session or subscription in memory until it would have run.
    if (Stack.sharedScheduledExecutor() instanceof ScheduledThreadPoolExecutor timers) {
      timers.setRemoveOnCancelPolicy(true);
    }
    String version = Server.version();
    OpcUaServerConfig milo =
        OpcUaServerConfig.builder()
            .setApplicationUri(certificates.current().applicationUri())
            .setApplicationName(LocalizedText.english("encoder-ua"))
            .setProductUri(PRODUCT_URI)
            .setBuildInfo(
                new BuildInfo(
                    PRODUCT_URI, "encoder-ua", "encoder-ua", version, version, DateTime.MIN_VALUE))
            .setEndpoints(Endpoints.of(config, () -> certificates.current().certificate()))
            .setCertificateManager(certificates)
            .setIdentityValidator(users.validator())
            .setLimits(budget)
            .build();
    OpcUaServer server = new OpcUaServer(milo, profile -> gate.transport(), services);
    budget.announce(server);
    server.getSessionManager().addSessionListener(new LeftPublishes());
    return server;
  }
}
