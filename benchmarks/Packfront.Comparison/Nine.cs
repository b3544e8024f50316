namespace Packfront.Comparison;

/// <summary>The nine Zitzler-Thiele instances of 250 to 750 items that the papers use.</summary>
internal static class Nine
{
    public static string PathOf(string name) => Path.Join(Programs.Shared, "data", "zitzler-thiele", $"knapsack.{name}");
}
