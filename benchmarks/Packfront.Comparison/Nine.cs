using System.Globalization;

namespace Packfront.Comparison;

/// <summary>The nine Zitzler-Thiele instances of 250 to 750 items that the papers use, and the hypervolumes published for them.</summary>
internal static class Nine
{
    public static readonly string[] Names = ["250.2", "500.2", "750.2", "250.3", "500.3", "750.3", "250.4", "500.4", "750.4"];

    public static string PathOf(string name) => Path.Join(Programs.Shared, "data", "zitzler-thiele", $"knapsack.{name}");

    /// <summary>Each algorithm's mean hypervolume from the origin in Table I of the s-MEDA/D paper.</summary>
    public static Dictionary<string, double> PublishedMeans(string name) =>
        File.ReadLines(Path.Join(Programs.Shared, "papers", "published.csv")).Select(line => line.Split(','))
            .Where(row => row is ["s-meda-d", "I", _, _, "", "hypervolume", "mean", _] && row[2] == name)
            .ToDictionary(row => row[3], row => double.Parse(row[^1], CultureInfo.InvariantCulture), StringComparer.Ordinal);
}
