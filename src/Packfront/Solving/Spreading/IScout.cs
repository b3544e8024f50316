using Packfront.Solving.Cuts;

namespace Packfront.Solving.Spreading;

/// <summary>One thread's means of finding a plane and some plans for a hole. The plans go into its <see cref="Pool{T}"/>.</summary>
internal interface IScout
{
    /// <summary>Forgets the holes so far, so that nothing depends on which thread had them.</summary>
    void BeginPatch();

    /// <summary>Aims the next searches at a hole, and offers any planes that may suit it better than its own.</summary>
    void Aim(Hole hole, double[] ranges, Action<Plane> offer);

    /// <summary>Covers about two to the power of <paramref name="bits"/> flip sets. Returns a plane by which to rank the plans found.</summary>
    Plane Search(double bits);

    /// <summary>Lists the plans in the hole alone, to about so many flip sets, or until it would be no wider than a share without them.</summary>
    /// <returns>A plane that holds for this hole only, and only if no plan was found; null if the scout cannot go so deep.</returns>
    Plane? Probe(Hole hole, double bits, double share);
}
