namespace Packfront.Formats.Results;

/// <summary>A plan as a result file states it, not yet checked.</summary>
/// <param name="Field">Where it stands in the file.</param>
/// <param name="Goals">The goals' totals claimed.</param>
/// <param name="Limits">The limits' totals claimed.</param>
/// <param name="Items">The positions of its items in the problem, as listed.</param>
internal sealed record StoredPlan(JsonField Field, decimal[] Goals, decimal[] Limits, int[] Items);
