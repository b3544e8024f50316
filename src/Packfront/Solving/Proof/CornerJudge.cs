using Packfront.Solving.Cuts;

namespace Packfront.Solving.Proof;

/// <summary>Drops the corners that some cut has closed, and gives each of the rest the cut that would close it most cheaply.</summary>
/// <remarks>A corner is closed once a cut has been searched to its need: any plan above it would have been listed.</remarks>
internal sealed class CornerJudge(ReducedProblem problem, CornerSet corners, List<Cut> cuts, Workers workers, Deadline deadline)
{
    private readonly CutTable table = new(problem.Goals);

    /// <summary>Judges against the cuts from <paramref name="firstCut"/> on. False if time ran out, leaving some closed corners in.</summary>
    public bool Judge(int firstCut = 0)
    {
        table.Clear();
        for (var index = firstCut; index < cuts.Count; index++)
        {
            table.Add(cuts[index], cuts[index].Searched);
        }
        workers.For(corners.Blocks.Count, index =>
        {
            if (!deadline.HasPassed)
            {
                Judge(corners.Blocks[index], firstCut);
            }
        });
        corners.Blocks.RemoveAll(block => block.Count == 0);
        return !deadline.HasPassed;
    }

    private void Judge(CornerBlock block, int firstCut)
    {
        var (lowest, point) = (new long[problem.Goals], new double[problem.Goals]);
        var count = block.Count;
        block.Count = 0;
        for (var corner = 0; corner < count; corner++)
        {
            corners.Locate(block, corner, lowest);
            var (cut, effort) = (block.Cuts[corner], block.Efforts[corner]);
            if ((firstCut == 0 || effort == CornerBlock.Pinned) && cuts[cut].Need(lowest) <= cuts[cut].Searched)
            {
                continue;
            }

            for (var k = 0; k < point.Length; k++)
            {
                point[k] = lowest[k];
            }
            var cheapest = table.Cheapest(point, out var leastEffort);
            if (cheapest < 0)
            {
                continue;
            }
            if (firstCut == 0 || (float)leastEffort < effort)
            {
                (cut, effort) = (firstCut + cheapest, (float)leastEffort);

                // The table errs on the open side; only exact arithmetic settles a need that equals the depth.
                if (cuts[cut].Need(lowest) <= cuts[cut].Searched)
                {
                    continue;
                }
            }
            block.Add(block.SupportsOf(corner), cut, effort);
        }
    }
}
