using Packfront.Solving.Cuts;
using Packfront.Solving.Listing;
using Packfront.Solving.Proof;

namespace Packfront.Solving.Planning;

/// <summary>Chooses which cuts a pass searches, and how deep.</summary>
/// <remarks>The hardest go first, since a deep search also closes many of its neighbours' corners.</remarks>
internal sealed class PassPlanner(ReducedProblem problem, CornerSet corners, List<Cut> cuts, Pace pace, ListerChoice choice, Deadline deadline)
{
    private readonly CutTable planned = new(problem.Goals);
    private readonly long[] lowest = new long[problem.Goals];
    private readonly double[] point = new double[problem.Goals];

    public List<CutSearch> Plan()
    {
        planned.Clear();
        var searches = new List<CutSearch>();
        foreach (var group in CornerGroup.HardestFirst(corners, cuts.Count, withMembers: true))
        {
            if (deadline.HasPassed)
            {
                break;
            }

            // Going a little past the pass's depth to finish a cut is cheaper than coming back to it.
            var cut = cuts[group.Cut];
            var worthFinishing = cut.DepthFor(pace.Bits + 1);
            var listsStates = choice.ListsStates(cut);
            var need = NeedOf(group, listsStates ? cut.Deepest : worthFinishing);
            if (need <= cut.Searched)
            {
                continue;
            }

            var depth = need <= worthFinishing ? need : Loss.Min(need, cut.DepthFor(pace.Bits));
            var isRaced = depth < need && choice.WantsRace;
            var join = isRaced || !listsStates ? pace.Size(new CutSearch(cut, depth) { Closes = depth >= need }) : null;
            var states = isRaced || listsStates ? pace.ByStates(cut, need) : null;
            if (states is not null)
            {
                searches.Add(states);
                planned.Add(cut, listsStates ? Loss.Min(need, pace.StateDepthFor(cut)) : -1);
            }
            if (join is not null && (isRaced || depth > cut.Searched))
            {
                searches.Add(join);
                planned.Add(cut, depth);
            }
            if (join is not null && states is not null)
            {
                choice.Race(join, states);
            }
        }
        return searches;
    }

    /// <summary>The depth that closes those of a group's corners that no planned search will, or any such need past the cap.</summary>
    private Loss NeedOf(CornerGroup group, Loss cap)
    {
        var cut = cuts[group.Cut];
        var most = Raise(cut.Searched, cut, group.HardestBlock, group.HardestCorner);
        for (var at = 0; at < group.Members.Count && most <= cap; at++)
        {
            var (block, corner) = Math.DivRem(group.Members[at], CornerBlock.Capacity);
            most = Raise(most, cut, corners.Blocks[block], corner);
        }
        return most;
    }

    private Loss Raise(Loss depth, Cut cut, CornerBlock block, int corner)
    {
        corners.Locate(block, corner, lowest);
        var need = cut.Need(lowest);
        if (need <= depth)
        {
            return depth;
        }
        for (var k = 0; k < point.Length; k++)
        {
            point[k] = lowest[k];
        }
        return planned.Reaches(point) ? depth : need;
    }
}
