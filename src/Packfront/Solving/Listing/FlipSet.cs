namespace Packfront.Solving.Listing;

/// <summary>A set of flips, as an earlier set plus its dearest flip.</summary>
/// <param name="Hash">The sum of its flips' hashes.</param>
/// <param name="Cost">The sum of its flips' rescaled costs.</param>
/// <param name="LastRank">The rank of its dearest flip; no set with the same change has a lower one.</param>
/// <param name="Parent">The set without that flip.</param>
/// <param name="HasRival">Whether any of its flips has a rival.</param>
internal readonly record struct FlipSet(ulong Hash, int Cost, int LastRank, int Parent, bool HasRival = false);
