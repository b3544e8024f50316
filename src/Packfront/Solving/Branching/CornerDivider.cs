namespace Packfront.Solving.Branching;

/// <summary>Shares out a node's corners where they lie too far apart for one bound to suit them all.</summary>
/// <remarks>
/// Columns are fixed only as far as the deepest corner allows. So where some corner lies far deeper under the bound than the target does,
/// the relaxation aims at that one too. If the second bound is no better, each corner goes with the bound under which it lies less deep.
/// </remarks>
internal sealed class CornerDivider(int goals, Scratch scratch)
{
    private const int FewestCorners = 3;

    /// <summary>How many times deeper than the target a corner may lie.</summary>
    private const double MostDepthRatio = 1.5;

    private readonly Certificate first = new(goals, scratch);
    private readonly NodeCorners rest = new(goals, scratch);
    private int looks;
    private double firstDepth;
    private double firstObjective;
    private bool isTooWide;

    /// <summary>Call it on entering a node.</summary>
    public void Reset() => (looks, isTooWide) = (0, false);

    /// <summary>Takes note of a bound that leaves the target within reach. True if the node has been given another target.</summary>
    public bool AimsAgain(Node node, Certificate bound, int deepest, Wave wave)
    {
        var objective = node.Relaxation.Tableau.Objective;
        var depth = DepthUnder(bound, node.Corners[deepest], wave);
        isTooWide = looks == 1 && Math.Min(depth, firstDepth) > MostDepthRatio * Math.Max(objective, firstObjective);
        if (looks > 0 || node.Corners.Count < FewestCorners || depth <= MostDepthRatio * objective)
        {
            looks *= 2;
            return false;
        }

        first.CopyPlaneFrom(bound);
        (looks, firstDepth, firstObjective) = (1, depth, objective);
        node.Corners[deepest].CopyTo(node.Target);
        return true;
    }

    /// <summary>Takes the corners that suit the first bound out of the node, and returns them; null if the node is to stay whole.</summary>
    public NodeCorners? TryDivide(Node node, Certificate bound, Wave wave)
    {
        if (!isTooWide)
        {
            return null;
        }

        rest.Clear();
        scratch.Steps += 8L * goals * node.Corners.Count;
        for (var index = node.Corners.Count - 1; index >= 0 && node.Corners.Count > 1; index--)
        {
            var corner = node.Corners[index];
            if (DepthUnder(first, corner, wave) < DepthUnder(bound, corner, wave) && !corner.SequenceEqual(node.Target))
            {
                rest.Add(corner);
                node.Corners.RemoveAt(index);
            }
        }
        return rest.Count > 0 ? rest : null;
    }

    /// <summary>In the units of the relaxation's objective.</summary>
    private static double DepthUnder(Certificate bound, ReadOnlySpan<long> corner, Wave wave) =>
        bound.DepthOf(corner) / bound.Weigh(wave.Direction);
}
