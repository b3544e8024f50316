namespace Packfront.Lab.Tests.Instances;

public sealed class RecipeTests
{
    [Fact]
    public void The_default_is_Zitzler_and_Thieles_recipe()
    {
        var problem = new Recipe { Items = 2000, Goals = 8 }.Generate();
        Assert.Equal((2000, 8, 8), (problem.Items.Count, problem.Goals.Count, problem.Limits.Count));
        Assert.All(problem.Limits, limit => Assert.Equal(limit.Values.Sum() / 2, limit.Bound));
        Assert.All(problem.Goals.Select(goal => goal.Values).Concat(problem.Limits.Select(limit => limit.Values)), values =>
            Assert.Equal(Enumerable.Range(10, 91), values.Select(value => (int)value).Distinct().Order()));
    }

    [Fact]
    public void The_seed_decides_the_instance()
    {
        static IReadOnlyList<decimal> Profits(long seed) => new Recipe { Items = 20, Goals = 2, Seed = seed }.Generate().Goals[1].Values;
        Assert.Equal(Profits(5), Profits(5));
        Assert.NotEqual(Profits(5), Profits(6));
    }

    [Theory]
    [InlineData(ProfitKind.WeaklyCorrelated, -10, 10)]
    [InlineData(ProfitKind.StronglyCorrelated, 10, 10)]
    public void Correlated_profits_follow_their_knapsacks_weights(ProfitKind kind, int least, int most)
    {
        var problem = new Recipe { Items = 1000, Goals = 3, Kind = kind }.Generate();
        var margins = problem.Goals[2].Values.Zip(problem.Limits[2].Values, (profit, weight) => profit - weight).ToList();
        Assert.Equal((least, most), (margins.Min(), margins.Max()));
    }

    [Theory]
    [InlineData(2, -0.8)]
    [InlineData(3, -0.45)]
    [InlineData(5, 0.5)]
    [InlineData(2, 1)]
    public void Goals_have_the_correlation_asked_for(int goals, double correlation)
    {
        var problem = new Recipe { Items = 10_000, Goals = goals, HasOneBudget = true, Correlation = correlation }.Generate();
        double[] Centred(Goal goal) => [.. goal.Values.Select(value => (double)value - 55)];
        var (a, b) = (Centred(problem.Goals[0]), Centred(problem.Goals[^1]));
        Assert.Equal(correlation, a.Zip(b, (x, y) => x * y).Sum() / Math.Sqrt(a.Sum(x => x * x) * b.Sum(y => y * y)), 0.025);
    }

    [Fact]
    public void An_impossible_correlation_is_refused() => Assert.Equal(
        "With 3 goals the correlation must lie between -0.5 and 1.",
        Assert.Throws<InvalidOperationException>(new Recipe { Items = 5, Goals = 3, Correlation = -0.6 }.Generate).Message);
}
