using System.Diagnostics;

namespace Packfront.Solving;

/// <summary>The time limit and the caller's cancellation as one question.</summary>
/// <remarks>It reads the clock rather than set a timer, which fires late when every pool thread is searching.</remarks>
internal class Deadline(TimeSpan? timeLimit, CancellationToken cancellationToken)
{
    private readonly long started = Stopwatch.GetTimestamp();

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    /// <summary>Once true, it stays true.</summary>
    public virtual bool HasPassed => cancellationToken.IsCancellationRequested || Elapsed >= timeLimit;

    public StopReason Reason => cancellationToken.IsCancellationRequested ? StopReason.Cancelled : StopReason.TimeLimit;
}
