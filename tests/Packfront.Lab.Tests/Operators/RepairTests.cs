using Packfront.Lab.Operators;

namespace Packfront.Lab.Tests.Operators;

public sealed class RepairTests
{
    // Loads of 14 and 12 against capacities of 10 and 12: only the first knapsack is overfull.
    private readonly Bench bench = new([[8, 2, 6, 3], [1, 9, 2, 4]], [[4, 4, 2, 4], [1, 3, 7, 1]], [10, 12]);

    [Fact]
    public void Max_ratio_drops_by_each_items_best_ratio()
    {
        // The best ratios are 2, 3, 3 and 4.
        var (repair, candidate) = (RatioRepair.ByMaxRatio(bench.Knapsack), bench.Of("1111"));
        Assert.Equal([0, 1, 2, 3], repair.WorstFirst);
        Assert.True(repair.Apply(candidate));
        Assert.Equal("0111", Bench.BitsOf(candidate));
        Assert.False(repair.Apply(candidate));
    }

    [Fact]
    public void Weighted_ratio_drops_by_weighted_profit_over_summed_weight()
    {
        // 4.5/5, 5.5/7, 4/9 and 3.5/5. Dropping item 2 leaves 12, so item 3 goes too.
        var (repair, candidate) = (RatioRepair.ByWeightedRatio(bench.Knapsack, [0.5, 0.5]), bench.Of("1111"));
        repair.Apply(candidate);
        Assert.Equal([2, 3, 1, 0], repair.WorstFirst);
        Assert.Equal("1100", Bench.BitsOf(candidate));
    }

    [Theory]
    [InlineData(Scalarizing.WeightedSum, 0.5, "1110")] // 4.5/4, 5.5/4, 4/2, 3.5/4: only the overfull knapsack's weight counts.
    [InlineData(Scalarizing.WeightedSum, 1.0, "1011")] // 8/4, 2/4, 6/2, 3/4.
    [InlineData(Scalarizing.Tchebycheff, 0.5, "0111")] // From (19, 16) to (20, 26) is 5; the drops make it 5.5, 9.5, 6, 7.
    public void The_scalarising_repair_drops_what_loses_least_for_its_relief(Scalarizing kind, double weight, string expected)
    {
        var (scalarizer, candidate) = (new Scalarizer(bench.Knapsack, kind, 1), bench.Of("1111"));
        scalarizer.Observe([20, 26]);
        scalarizer.Repair(candidate, [weight, 1 - weight]);
        Assert.Equal(expected, Bench.BitsOf(candidate));
    }

    [Fact]
    public void Random_repair_drops_each_chosen_item_alike_and_stops_when_it_fits()
    {
        var even = new Bench([[1, 2, 3, 4]], [[1, 1, 1, 1]], [2]);
        var outcomes = Enumerable.Range(0, 9000).CountBy(_ =>
        {
            var candidate = even.Of("1101");
            RandomRepair.Apply(candidate, even.Dice);
            return Bench.BitsOf(candidate);
        }).ToDictionary();
        Assert.Equal(["0101", "1001", "1100"], outcomes.Keys.Order());
        Assert.All(outcomes.Values, count => Assert.InRange(count, 2850, 3150));
    }

    [Fact]
    public void A_repair_is_charged_only_where_the_study_says_so()
    {
        Assert.True(HemhStudy.BreederFor(bench.Trial).TryFinish(bench.Of("1111")));
        Assert.True(HmobedaStudy.BreederFor(bench.Trial).TryFinish(bench.Of("1000")));
        Assert.Equal(2, bench.Trial.Spent);
        Assert.True(HmobedaStudy.BreederFor(bench.Trial).TryFinish(bench.Of("1111")));
        Assert.Equal(4, bench.Trial.Spent);
    }
}
