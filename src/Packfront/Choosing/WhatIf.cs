namespace Packfront.Choosing;

/// <summary>A problem's front before and after some changes. Immutable.</summary>
public sealed class WhatIf
{
    internal WhatIf(Scenario scenario, Front before, Front after)
    {
        Scenario = scenario;
        Before = before;
        After = after;
    }

    /// <summary>The changes.</summary>
    public Scenario Scenario { get; }

    /// <summary>The front without them. One that was not exact has been solved again, so that like is compared with like.</summary>
    public Front Before { get; }

    /// <summary>The front of the changed problem.</summary>
    public Front After { get; }

    /// <summary>Whether both fronts are complete, so that every difference between them is the scenario's doing.</summary>
    public bool IsProven => Before.Status != FrontStatus.Approximate && After.Status != FrontStatus.Approximate;
}
