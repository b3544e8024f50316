using System.Runtime.InteropServices;
using Packfront.Solving.Proof;

namespace Packfront.Solving.Branching;

/// <summary>Keeps the open corners from one wave of searches to the next, each with its region.</summary>
internal sealed class OpenCorners(Subprogram root, long[] floors, long[] ceilings)
{
    private readonly CornerSet corners = new(floors, ceilings);

    /// <summary>A corner's tag is its place here.</summary>
    private List<OpenCorner> open = [new OpenCorner(floors, Region.Whole(root))];

    public int Count => open.Count;

    /// <summary>
    /// Closes the corners that the last wave searched whole or that lie beyond a goal's bound, and raises the rest above the points.
    /// </summary>
    public void Advance(long[] points, long[] goalBounds, int mostCorners, Workers workers, Deadline deadline)
    {
        corners.Revise((_, tag) => open[tag].Region is null ? null : tag);
        corners.Raise(points, mostCorners, workers, deadline);
        var raised = new List<OpenCorner>();
        corners.Revise((totals, tag) =>
        {
            if (!Integers.IsAtOrBelow(totals, goalBounds))
            {
                return null;
            }
            raised.Add(new OpenCorner(totals, open[tag].Region!));
            return raised.Count - 1;
        });
        open = raised;
    }

    /// <summary>The greatest tolerances of the open corners' regions; null while one has none. Call it between waves.</summary>
    /// <remarks>
    /// If a plan were uncovered even after these are taken off, it would lie above an open corner by that corner's tolerances, and so would
    /// have been found.
    /// </remarks>
    public long[]? Tolerances()
    {
        var tolerances = new long[floors.Length];
        foreach (var region in open.Select(corner => corner.Region).OfType<Region>())
        {
            if (region.Tolerances is not { } proven)
            {
                return null;
            }
            for (var goal = 0; goal < proven.Length; goal++)
            {
                tolerances[goal] = Math.Max(tolerances[goal], proven[goal]);
            }
        }
        return tolerances;
    }

    /// <summary>The corners that a wave's tolerance does not yet excuse, a list for each program.</summary>
    public List<List<OpenCorner>> Choose(Wave wave)
    {
        var wanted = wave.Along(wave.Tolerance);
        var groups = new Dictionary<Subprogram, List<OpenCorner>>(ReferenceEqualityComparer.Instance);
        var chosen = new List<List<OpenCorner>>();
        for (var index = 0; index < open.Count; index++)
        {
            if (open[index].Region!.Tolerances is not { } proven || !Integers.IsAtOrBelow(proven, wanted))
            {
                wave.Lift(open[index].Totals, wanted, isDeep: false, open[index].Lifted);
                ref var group = ref CollectionsMarshal.GetValueRefOrAddDefault(groups, open[index].Region!.Program, out var exists);
                if (!exists)
                {
                    chosen.Add(group = []);
                }
                group!.Add(open[index]);
            }
        }
        return chosen;
    }
}
