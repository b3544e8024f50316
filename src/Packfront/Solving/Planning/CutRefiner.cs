using Packfront.Solving.Cuts;
using Packfront.Solving.Proof;

namespace Packfront.Solving.Planning;

/// <summary>Adds cuts where the known ones suit the open corners badly.</summary>
/// <remarks>
/// A cut's hardest corner decides how deep it must go, so that is where a new cut is tried. More cuts make each search shallower but
/// overlap more; the two balance when a new cut must save a factor that grows exponentially with the number of goals.
/// </remarks>
internal sealed class CutRefiner(ReducedProblem problem, CutMaker maker, CornerSet corners, List<Cut> cuts, Workers workers, Deadline deadline)
{
    private const double BitsToSavePerGoal = 0.5;

    /// <summary>A search this small costs less than making a cut.</summary>
    private const double TrivialBits = 8;

    /// <summary>For each cut, the corner at which a better one was last sought.</summary>
    private readonly List<long[]?> tried = [];

    /// <summary>The front's extent in each goal. A deep corner is a hole in the front, and only this direction leads to its middle.</summary>
    public double[]? Ranges { get; set; }

    /// <summary>Adds up to <paramref name="most"/> cuts, for the hardest corners first.</summary>
    public void AddCuts(int most, double affordableBits)
    {
        while (tried.Count < cuts.Count)
        {
            tried.Add(null);
        }

        var trials = new List<(CornerGroup Group, long[] Corner)>();
        foreach (var group in CornerGroup.HardestFirst(corners, cuts.Count))
        {
            var corner = new long[problem.Goals];
            corners.Locate(group.HardestBlock, group.HardestCorner, corner);
            if (trials.Count < most && !group.IsPinned && !corner.AsSpan().SequenceEqual(tried[group.Cut]))
            {
                trials.Add((group, tried[group.Cut] = corner));
            }
        }

        var better = new Cut?[trials.Count];
        workers.For(trials.Count, at => better[at] = deadline.HasPassed ? null : Improve(cuts[trials[at].Group.Cut], trials[at].Corner, affordableBits));
        for (var at = 0; at < better.Length; at++)
        {
            if (better[at] is { } cut)
            {
                cut.Rescale(affordableBits);
                trials[at].Group.HardestBlock.Pin(trials[at].Group.HardestCorner, cuts.Count);
                cuts.Add(cut);
            }
        }
    }

    /// <summary>A cut that suits the corner enough better than the old one does, or null.</summary>
    private Cut? Improve(Cut old, long[] corner, double affordableBits)
    {
        double BitsUnder(Cut other) => other.Flips.BitsWithin((double)other.Need(corner));
        var bits = BitsUnder(old);
        if (bits < TrivialBits || maker.Toward(corner, bits > affordableBits ? Ranges : null) is not { } cut)
        {
            return null;
        }

        // Where the relaxation has a flat face, every item on it ties. Leaning towards one goal can break the ties.
        var newBits = BitsUnder(cut);
        for (var k = 0; k < problem.Goals && cut.TiePenalty > 1; k++)
        {
            if (maker.Toward(corner, onlyGoal: k) is { } leaning && BitsUnder(leaning) is var leaningBits && leaningBits < newBits)
            {
                (cut, newBits) = (leaning, leaningBits);
            }
        }

        if (bits - newBits > BitsToSavePerGoal * problem.Goals)
        {
            return cut;
        }

        // A corner too deep to close yet is deep under every cut. There a new cut pays if it sees plans that the old one cannot reach.
        return bits > affordableBits && old.LossAt(cut.Tangent) > old.Flips.LossFor(affordableBits) / 3 ? cut : null;
    }
}
