using Packfront.Solving.Cuts;

namespace Packfront.Solving.Spreading;

/// <summary>One of the corners that hold the gap up, and what a round made of it.</summary>
/// <param name="corner">The least total of each goal that a plan in the hole has.</param>
/// <param name="place">The corner's block times the block capacity, plus its place there.</param>
internal sealed class Hole(long[] corner, int place)
{
    public long[] Corner => corner;

    public int Place => place;

    /// <summary>The plane that leaves least room above the corner, of those tried.</summary>
    public required Plane Plane { get; set; }

    /// <summary>That room, as a share of the front's ranges.</summary>
    public required double Share { get; set; }

    /// <summary>Whether a shallow search finds no plan in it.</summary>
    public bool IsStuck { get; set; }
}
