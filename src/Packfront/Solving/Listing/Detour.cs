namespace Packfront.Solving.Listing;

/// <summary>A way through one part of a diagram other than the start's.</summary>
/// <param name="Cost">What it loses against the start's way.</param>
/// <param name="Items">The items at which the two differ.</param>
/// <param name="Part">The part, or <see cref="Alone"/> if the search has no other detour there.</param>
internal sealed record Detour(double Cost, int[] Items, int Part)
{
    public const int Alone = -1;
}
