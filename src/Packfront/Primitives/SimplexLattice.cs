namespace Packfront;

/// <summary>Das and Dennis's evenly spread weight vectors: all whose entries are multiples of 1/divisions and sum to 1.</summary>
internal static class SimplexLattice
{
    /// <summary>In ascending order of the first entry, then the second, and so on.</summary>
    public static IEnumerable<double[]> Of(int goals, int divisions)
    {
        static IEnumerable<int[]> Splits(int total, int parts) => parts == 1 ? [[total]]
            : Enumerable.Range(0, total + 1).SelectMany(first => Splits(total - first, parts - 1).Select(rest => (int[])[first, .. rest]));
        return Splits(divisions, goals).Select(split => Array.ConvertAll(split, part => (double)part / divisions));
    }

    public static double CountOf(int goals, int divisions)
    {
        var count = 1.0;
        for (var k = 1; k < goals; k++)
        {
            count = count * ((double)divisions + k) / k;
        }
        return count;
    }

    /// <summary>The most divisions that give no more than this many vectors; at least 1.</summary>
    public static int DivisionsFor(int goals, int mostVectors)
    {
        var divisions = 1;
        while (goals > 1 && CountOf(goals, divisions + 1) <= mostVectors)
        {
            divisions++;
        }
        return divisions;
    }
}
