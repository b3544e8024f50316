using Packfront.Solving;

namespace Packfront.CpSat.Tests;

/// <summary>Passes after it has been asked a number of times, so that a test can stop a search at any step.</summary>
internal sealed class CountedDeadline(int questions) : Deadline(timeLimit: null, CancellationToken.None)
{
    private int asked;

    public override bool HasPassed => Interlocked.Increment(ref asked) > questions;
}
