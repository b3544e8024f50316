using Packfront.Solving.Cuts;

namespace Packfront.Solving.Resuming;

/// <summary>A <see cref="Cut"/> without what can be computed again.</summary>
internal sealed record SavedCut(long[] Multipliers, double[] Tangent, Loss Searched);
