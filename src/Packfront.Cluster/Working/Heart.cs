using Temporalio.Activities;

namespace Packfront.Cluster;

/// <summary>Tells the server that a task is alive and, for a solve, how far it has come.</summary>
internal sealed class Heart : IProgress<SolveProgress>, IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private readonly Timer timer;
    private volatile SolveProgress? latest;

    public Heart(ActivityExecutionContext context, int task) =>
        timer = new Timer(_ => context.Heartbeat(new Pulse(task, latest?.Plans ?? 0, latest?.Gap)), state: null, Interval, Interval);

    public void Report(SolveProgress value) => latest = value;

    public void Dispose() => timer.Dispose();
}
