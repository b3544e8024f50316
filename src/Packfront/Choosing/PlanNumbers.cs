namespace Packfront.Choosing;

/// <summary>Finds a plan's place in its front.</summary>
internal static class PlanNumbers
{
    /// <summary>The position of the plan with the same totals, or -1. A front is sorted by them.</summary>
    public static int IndexOf(this PlanTable table, Plan plan)
    {
        var problem = table.Problem;
        long[] point = [.. plan.Goals.Select((total, k) => problem.Goals[k].Sign * problem.Goals[k].Column.Floor(total))];
        for (int low = 0, high = table.Count - 1; low <= high;)
        {
            var middle = (low + high) / 2;
            var order = table.PointAt(middle).SequenceCompareTo(point);
            if (order == 0)
            {
                return middle;
            }
            (low, high) = order > 0 ? (middle + 1, high) : (low, middle - 1);
        }
        return -1;
    }
}
