namespace Packfront.CpSat.Fronts;

/// <summary>What the search of one corner brought.</summary>
/// <param name="Plan">A plan, which need not be new.</param>
/// <param name="Unreachable">Floors that no plan reaches.</param>
/// <param name="IsFinished">False if the solve ran out of work or time.</param>
internal sealed record Finding(KnownPlan? Plan, long[]? Unreachable, bool IsFinished);
