using Packfront.Solving.Bounds;
using Packfront.Solving.Listing;
using Packfront.Solving.Proof;

namespace Packfront.Solving.Planning;

/// <summary>Chooses which Lagrangians a pass searches, and how deep.</summary>
/// <remarks>The hardest go first, since a deep search also closes many of its neighbours' corners.</remarks>
internal sealed class PassPlanner(
    ReducedProblem problem, CornerSet corners, List<Lagrangian> lagrangians, Pace pace, ListerChoice choice, Deadline deadline)
{
    private readonly LagrangianTable planned = new(problem.Goals);
    private readonly long[] lowest = new long[problem.Goals];
    private readonly double[] point = new double[problem.Goals];

    public List<Enumeration> Plan()
    {
        planned.Clear();
        var searches = new List<Enumeration>();
        foreach (var group in CornerGroup.HardestFirst(corners, lagrangians.Count, withMembers: true))
        {
            if (deadline.HasPassed)
            {
                break;
            }

            var lagrangian = lagrangians[group.Lagrangian];
            var worthFinishing = lagrangian.DepthFor(pace.LogSetsToFinish);
            var listsStates = choice.ListsStates(lagrangian);
            var closing = DepthToClose(group, listsStates ? lagrangian.Deepest : worthFinishing);
            if (closing <= lagrangian.Searched)
            {
                continue;
            }

            var depth = closing <= worthFinishing ? closing : Loss.Min(closing, lagrangian.DepthFor(pace.LogSets));
            var isRaced = depth < closing && choice.WantsRace;
            var join = isRaced || !listsStates ? pace.Size(new Enumeration(lagrangian, depth) { Closes = depth >= closing }) : null;
            var states = isRaced || listsStates ? pace.ByStates(lagrangian, closing) : null;
            if (states is not null)
            {
                searches.Add(states);
                planned.Add(lagrangian, listsStates ? Loss.Min(closing, pace.StateDepthFor(lagrangian)) : -1);
            }
            if (join is not null && (isRaced || depth > lagrangian.Searched))
            {
                searches.Add(join);
                planned.Add(lagrangian, depth);
            }
            if (join is not null && states is not null)
            {
                choice.Race(join, states);
            }
        }
        return searches;
    }

    /// <summary>The depth that closes those of a group's corners that no planned search will, or any such depth past the cap.</summary>
    private Loss DepthToClose(CornerGroup group, Loss cap)
    {
        var lagrangian = lagrangians[group.Lagrangian];
        var most = Raise(lagrangian.Searched, lagrangian, group.HardestBlock, group.HardestCorner);
        for (var at = 0; at < group.Members.Count && most <= cap; at++)
        {
            var (block, corner) = Math.DivRem(group.Members[at], CornerBlock.Capacity);
            most = Raise(most, lagrangian, corners.Blocks[block], corner);
        }
        return most;
    }

    private Loss Raise(Loss depth, Lagrangian lagrangian, CornerBlock block, int corner)
    {
        corners.Locate(block, corner, lowest);
        var closing = lagrangian.LossAt(lowest);
        if (closing <= depth)
        {
            return depth;
        }
        for (var k = 0; k < point.Length; k++)
        {
            point[k] = lowest[k];
        }
        return planned.Reaches(point) ? depth : closing;
    }
}
