using Packfront.Formats.Text;

namespace Packfront.Formats.Results;

/// <summary>A plan as a result file states it, not yet checked.</summary>
/// <param name="Place">Where it stands in the file.</param>
/// <param name="Goals">The goals' totals claimed.</param>
/// <param name="Limits">The limits' totals claimed.</param>
/// <param name="Selection">Its items, as <see cref="Bits"/>.</param>
internal sealed record StoredPlan(Place Place, decimal[] Goals, decimal[] Limits, ulong[] Selection);
