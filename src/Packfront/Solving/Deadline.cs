using System.Diagnostics;

namespace Packfront.Solving;

/// <summary>The time limit and the caller's cancellation as one question.</summary>
/// <remarks>It reads the clock rather than set a timer, which fires late when every pool thread is searching.</remarks>
internal class Deadline(TimeSpan? timeLimit, CancellationToken cancellationToken)
{
    private const long GraceTicks = 200 * TimeSpan.TicksPerMillisecond;

    private readonly long started = Stopwatch.GetTimestamp();
    private long noticedAt = -1;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    /// <summary>Once true, it stays true.</summary>
    public virtual bool HasPassed => cancellationToken.IsCancellationRequested || Elapsed >= timeLimit;

    /// <summary>Whether even the short grace for keeping the last finds is over. Once true, it stays true.</summary>
    public bool IsOverdue => HasPassed && Interlocked.CompareExchange(ref noticedAt, Elapsed.Ticks, -1) is var noticed and >= 0
        && Elapsed.Ticks - noticed > GraceTicks;

    public StopReason Reason => cancellationToken.IsCancellationRequested ? StopReason.Cancelled : StopReason.TimeLimit;
}
