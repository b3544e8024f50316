using Packfront.Solving;

namespace Packfront.Tests.Solving;

/// <summary>Passes after being asked a number of times, which stops a search at a repeatable point.</summary>
internal sealed class Countdown(int checks) : Deadline(timeLimit: null, CancellationToken.None)
{
    private int asked;

    public override bool HasPassed => ++asked > checks;
}
