using static Packfront.Formats.Tests.Reading;

namespace Packfront.Formats.Tests.Elections;

public sealed class ElectionTests
{
    internal const string Sample = """
        META
        key;value
        description;Made up; for a test
        budget;100
        categories;parks,roads
        budget_per_category;60,70
        PROJECTS
        project_id;cost;name;category
        7;40.0;Pond;parks
        12;70;"Lane; north";roads
        3;30;Trees;parks
        VOTES
        voter_id;vote;age
        1;7,12;30
        2;12;9
        3;3,7;30
        4;12;
        """;

    private const string Limits = "40 70 30 <= 100 | 40 0 30 <= 60 | 0 70 0 <= 70";

    public static TheoryData<string> Published => Repository.HasSharedData ? [.. Directory.GetFiles(Repository.Shared("data/pabulib"), "*.pb").Select(path => Path.GetFileName(path))] : ["none"];

    [Fact]
    public void The_goals_are_most_votes_and_least_cost() => Assert.Equal($"7,12,3 | max 2 3 1 | min 40 70 30 | {Limits}", Show(Read(Sample)));

    [Fact]
    public void Each_group_of_voters_is_a_goal_in_sorted_order()
    {
        var notes = new List<string>();
        var problem = Read(Sample, new ReadOptions { VoterColumn = "Age", OnNote = notes.Add });
        Assert.Equal($"7,12,3 | max 0 1 0 | max 2 1 1 | {Limits}", Show(problem));
        Assert.Equal(["votes_9", "votes_30"], problem.Goals.Select(goal => goal.Name));
        Assert.Equal(["t.csv: left out 1 voter whose 'age' is blank."], notes);
    }

    [Theory]
    [InlineData("3;3,7", "3;4,7", "t.csv, line 16, column 2: this vote is for '4'")]
    [InlineData("budget;100", "", "t.csv, line 2, column 1: META has no 'budget'.")]
    [InlineData("60,70", "60", "t.csv, line 6, column 2: there are 1 cap")]
    [InlineData("12;70", "12;", "t.csv, line 10, column 2: the cell under 'cost' is empty.")]
    public void A_fault_is_named_with_its_place(string right, string wrong, string message) =>
        Assert.StartsWith(message, FaultOf(Sample.Replace(right, wrong, StringComparison.Ordinal)), StringComparison.Ordinal);

    [Theory]
    [MemberData(nameof(Published))]
    public void A_published_election_has_the_projects_and_budget_that_it_states(string name)
    {
        var path = Repository.Shared("data/pabulib/" + name);
        string Stated(string key) => File.ReadLines(path).First(line => line.StartsWith(key + ";", StringComparison.Ordinal)).Split(';')[1];
        var problem = ProblemFile.Read(path);
        Assert.Equal((Stated("num_projects"), Stated("budget")), (Invariant($"{problem.Items.Count}"), Invariant($"{problem.Limits[0].Bound}")));
    }
}
