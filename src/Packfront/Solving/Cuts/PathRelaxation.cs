using Packfront.Solving.Reducing;

namespace Packfront.Solving.Cuts;

/// <summary>Solves what <see cref="DualSimplex"/> does, with <c>x</c> a blend of a diagram's paths instead of any point of the unit box.</summary>
/// <remarks>Column generation: blend the paths known, ask the diagram for the best path at the blend's prices, and repeat until it is no better.</remarks>
internal sealed class PathRelaxation(Diagram diagram, double[][] rows, double[] floors, double[] direction)
{
    private const int StepsPerRow = 25;
    private const double CloseEnough = 1e-7;

    private readonly int items = rows[0].Length;
    private readonly List<List<int>> paths = [];

    /// <summary>Each path's total in each row.</summary>
    private readonly List<double[]> totals = [];
    private readonly double[] best = new double[diagram.Nodes];
    private readonly bool[] takes = new bool[diagram.Nodes];
    private double[] blend = [];

    /// <summary>Returns a multiplier for each row.</summary>
    public double[] Solve(Deadline deadline)
    {
        var duals = direction;
        while (TryAddPath(duals) && paths.Count < StepsPerRow * rows.Length && !deadline.HasPassed)
        {
            var master = Master();
            (duals, blend) = (master.Solve(deadline)[..rows.Length], master.Shares());
        }
        return duals;
    }

    /// <summary>How much of each item the blend takes.</summary>
    public double[] Shares()
    {
        var shares = new double[items];
        for (var path = 0; path < blend.Length; path++)
        {
            foreach (var item in paths[path])
            {
                shares[item] += blend[path];
            }
        }
        return shares;
    }

    /// <summary>Totals count from the first path's, which keeps them small. The last two rows make the shares sum to one.</summary>
    private DualSimplex Master()
    {
        var columns = new double[rows.Length + 2][];
        double[] masterFloors = [.. floors, 1, -1];
        for (var row = 0; row < columns.Length; row++)
        {
            columns[row] = new double[totals.Count];
            for (var path = 0; path < totals.Count; path++)
            {
                columns[row][path] = row < rows.Length ? totals[path][row] - totals[0][row] : masterFloors[row];
            }
            masterFloors[row] -= row < rows.Length ? totals[0][row] : 0;
        }
        return new DualSimplex(columns, masterFloors, [.. direction, 0, 0]);
    }

    private bool TryAddPath(double[] duals)
    {
        var path = BestPath(duals);
        var (total, size) = (new double[rows.Length], 0.0);
        for (var row = 0; row < rows.Length; row++)
        {
            size += Math.Abs(duals[row]);
            foreach (var item in path)
            {
                total[row] += rows[row][item];
            }
        }

        foreach (var known in totals)
        {
            var gain = 0.0;
            for (var row = 0; row < rows.Length; row++)
            {
                gain += duals[row] * (total[row] - known[row]);
            }
            if (gain <= CloseEnough * size)
            {
                return false;
            }
        }
        paths.Add(path);
        totals.Add(total);
        return true;
    }

    private List<int> BestPath(double[] duals)
    {
        var targets = diagram.Targets;
        for (var item = items - 1; item >= 0; item--)
        {
            var worth = 0.0;
            for (var row = 0; row < rows.Length; row++)
            {
                worth += duals[row] * rows[row][item];
            }
            for (var node = diagram.FirstNodeOf(item); node < diagram.FirstNodeOf(item + 1); node++)
            {
                var (leave, take) = (targets[2 * node], targets[(2 * node) + 1]);
                takes[node] = leave == Diagram.Nowhere || (take != Diagram.Nowhere && best[take] + worth > best[leave]);
                best[node] = takes[node] ? best[take] + worth : best[leave];
            }
        }

        var path = new List<int>();
        for (int item = 0, node = 0; item < items; node = targets[(2 * node) + (takes[node] ? 1 : 0)], item++)
        {
            if (takes[node])
            {
                path.Add(item);
            }
        }
        return path;
    }
}
