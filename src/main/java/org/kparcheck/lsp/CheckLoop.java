package org.kparcheck.lsp;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.kparcheck.check.Engine;
import org.kparcheck.finding.Result;
import org.kparcheck.lsp.DiagnosticPublisher.Help;
import org.kparcheck.parallel.Parallel;

/**
 * The one thread that checks. It first brings the diagnostics up to date, then answers requests,
 * and when the typing pauses adds the help that it left out. A newer state cancels each of these.
 */
final class CheckLoop implements AutoCloseable {
  private static final long PAUSE_MILLIS = 300;
  private static final String SETTINGS = "settings";

  /** Computes the answer to a request about one document. */
  interface Query {
    /** The check is null for a document that belongs to nothing that is checked. */
    Object answer(@Nullable ScopeCheck check, List<Diagnostic> shown);
  }

  private record Request(Document document, Query query, CompletableFuture<Object> answer) {}

  private final EditorWorkspace workspace;
  private final DiagnosticPublisher publisher;
  private final Consumer<String> log;
  private final DiskWatcher watcher = new DiskWatcher(() -> update(EditorState::withDiskChanged));
  private final HeapTrimmer heap = new HeapTrimmer();
  private final Queue<Request> requests = new ConcurrentLinkedQueue<>();
  private final Semaphore wakeUps = new Semaphore(0);
  private volatile EditorState state = EditorState.EMPTY;
  private volatile boolean closed;

  private EditorState published = EditorState.EMPTY;
  private final Set<String> lackingHelp = new HashSet<>();

  CheckLoop(EditorWorkspace workspace, DiagnosticPublisher publisher, Consumer<String> log) {
    this.workspace = workspace;
    this.publisher = publisher;
    this.log = log;
  }

  void start() {
    // Parallel supplies the deep stack that the model checker needs.
    Thread thread = new Thread(() -> Parallel.forEach(1, 1, only -> run()), "check-loop");
    thread.setDaemon(true);
    thread.start();
    watcher.start();
  }

  EditorState state() {
    return state;
  }

  synchronized void update(UnaryOperator<EditorState> change) {
    state = change.apply(state);
    wakeUps.release();
  }

  /** The answer is an error if the document changes first. */
  CompletableFuture<Object> submit(Document document, Query query) {
    Request request = new Request(document, query, new CompletableFuture<>());
    requests.add(request);
    wakeUps.release();
    return request.answer();
  }

  @Override
  public void close() {
    closed = true;
    watcher.stop();
    requests.forEach(request -> request.answer().cancel(false));
    wakeUps.release();
  }

  private void run() {
    while (!closed) {
      wakeUps.drainPermits();
      try {
        step(state);
      } catch (CancellationException e) {
        // The next step starts from the newer state.
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  private void step(EditorState now) throws InterruptedException {
    BooleanSupplier isStale = () -> closed || !state.equals(now);
    Request request = requests.peek();
    if (!now.equals(published)) {
      guarded(() -> publishAll(now, isStale));
      published = now;
    } else if (request != null) {
      answer(request, now, () -> isStale.getAsBoolean() || request.answer().isDone());
      requests.remove();
    } else if (lackingHelp.isEmpty() && !closed) {
      wakeUps.acquire();
    } else if (!closed && !wakeUps.tryAcquire(PAUSE_MILLIS, TimeUnit.MILLISECONDS)) {
      guarded(() -> addHelp(now, () -> isStale.getAsBoolean() || !requests.isEmpty()));
      lackingHelp.clear();
    }
  }

  private void publishAll(EditorState now, BooleanSupplier isStale) {
    List<ScopeCheck> checks = workspace.checks(now, isStale);
    Set<String> scopes = new HashSet<>(Set.of(SETTINGS));
    Set<Path> inputs = new HashSet<>(workspace.inputs());
    lackingHelp.clear();
    for (ScopeCheck check : checks) {
      AdviceQuota quota = AdviceQuota.afterEdit(check);
      Result result = checkAndPublish(check, quota, Help.SOME);
      scopes.add(check.scope().key());
      if (quota.refusedAny()) {
        lackingHelp.add(check.scope().key());
      }
      if (result != null) {
        inputs.addAll(DiskWatcher.dependenciesOf(result));
      }
    }
    Map<Path, List<Diagnostic>> settings =
        Diagnostics.ofSettings(
            now, workspace.settingsErrors().values(), workspace.settingsWarnings());
    publisher.publish(SETTINGS, settings, Help.ALL, now, isStale);
    publisher.retain(scopes);
    watcher.watch(inputs);
    heap.trim();
  }

  private void addHelp(EditorState now, BooleanSupplier cancelled) {
    for (ScopeCheck check : workspace.checks(now, cancelled)) {
      if (lackingHelp.contains(check.scope().key())) {
        checkAndPublish(check, AdviceQuota.whenIdle(check), Help.ALL);
      }
    }
  }

  /** Null if the check broke down, which the open files then say. */
  private @Nullable Result checkAndPublish(ScopeCheck check, AdviceQuota quota, Help help) {
    Result result = null;
    Map<Path, List<Diagnostic>> diagnostics;
    try {
      result = check.run(quota);
      check.cache().dropUnused();
      diagnostics = Diagnostics.of(check, result);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      diagnostics = Diagnostics.ofFault(check, describe(e));
    }
    publisher.publish(
        check.scope().key(),
        diagnostics,
        quota.refusedAny() ? help : Help.ALL,
        check.state(),
        check.cancelled());
    return result;
  }

  private void answer(Request request, EditorState now, BooleanSupplier cancelled) {
    Document document = request.document();
    if (!now.documents().contains(document)) {
      fail(request, ResponseErrorCode.ContentModified, "the text has changed");
    } else if (!request.answer().isDone()) {
      try {
        ScopeCheck own =
            workspace.checks(now, cancelled).stream()
                .filter(check -> check.scope().opened().contains(document.path()))
                .map(check -> check.about(document))
                .findFirst()
                .orElse(null);
        request.answer().complete(request.query().answer(own, publisher.shownIn(document.path())));
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException | Error e) {
        fail(request, ResponseErrorCode.InternalError, describe(e));
      }
    }
  }

  private static void fail(Request request, ResponseErrorCode code, String message) {
    request.answer().completeExceptionally(ProtocolHandler.error(code, message));
  }

  /** No fault ends the server. */
  private void guarded(Runnable work) {
    try {
      work.run();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      log.accept(describe(e));
    }
  }

  private static String describe(Throwable fault) {
    return fault instanceof OutOfMemoryError ? Engine.OUT_OF_MEMORY : "internal fault: " + fault;
  }
}
