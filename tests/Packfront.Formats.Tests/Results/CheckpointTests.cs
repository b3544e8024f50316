using Packfront.Formats.Checkpoints;

namespace Packfront.Formats.Tests.Results;

public sealed class CheckpointTests : IDisposable
{
    private static readonly string Frozen = Repository.File("tests/Packfront.Formats.Tests/Results/Frozen/format-1.checkpoint");

    private readonly TempFolder folder = new();
    private readonly List<string> notes = [];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_frozen_sample_opens_whole_and_leads_to_the_exact_front()
    {
        File.Copy(Frozen, folder["c"]);
        CheckpointFile.Save(CheckpointFile.Load(Frozen, Sample(400)), folder["again"]);
        Assert.Equal(File.ReadAllBytes(Frozen), File.ReadAllBytes(folder["again"]));

        var keeper = new CheckpointKeeper(Sample(400), folder["c"], notes.Add);
        keeper.Open(resumes: true);
        var front = Solve(Sample(400), keeper.AttachTo(new SolveOptions()));
        Assert.Equal(["Carrying on from the checkpoint."], notes);
        Assert.Equal(BruteForce.Show(BruteForce.FrontOf(Sample(400))), BruteForce.Show(front.Plans.Select(plan => plan.Goals)));
        keeper.Discard();
        Assert.False(File.Exists(folder["c"]));
    }

    [Fact]
    public void Any_damage_is_refused_with_the_files_name()
    {
        var bytes = File.ReadAllBytes(Frozen);
        for (var at = 0; at < bytes.Length; at += 7)
        {
            foreach (byte[] damaged in (byte[][])[bytes[..at], [.. bytes[..at], (byte)(bytes[at] ^ 0x10), .. bytes[(at + 1)..]]])
            {
                File.WriteAllBytes(folder["c"], damaged);
                Assert.StartsWith(folder["c"], Assert.Throws<InputException>(() => CheckpointFile.Load(folder["c"], Sample(400))).Message, StringComparison.Ordinal);
            }
        }
    }

    [Fact]
    public void Another_problems_checkpoint_is_refused() =>
        Assert.Contains("another problem", Assert.Throws<InputException>(() => CheckpointFile.Load(Frozen, Sample(401))).Message, StringComparison.Ordinal);

    [Fact]
    public void A_file_that_exists_is_never_replaced_unasked()
    {
        var keeper = new CheckpointKeeper(Sample(400), folder.Write("notes.txt", "mine"), notes.Add);
        Assert.Throws<InputException>(() => keeper.Open(resumes: false));
        Assert.Throws<InputException>(() => keeper.Open(resumes: true));
        Assert.Equal("mine", File.ReadAllText(folder["notes.txt"]));
    }

    [Fact]
    public void The_cache_finds_a_checkpoint_by_its_problem_and_keeps_only_four()
    {
        var saved = CheckpointFile.Load(Frozen, Sample(400));
        foreach (var budget in (int[])[395, 396, 397, 398, 399, 400])
        {
            new CheckpointKeeper(Sample(budget), namedFile: null, notes.Add) { CacheFolder = folder["cache"] }.Save(saved);
        }
        Assert.Equal(4, Directory.GetFiles(folder["cache"]).Length);

        new CheckpointKeeper(Sample(400), namedFile: null, notes.Add) { CacheFolder = folder["cache"] }.Open(resumes: true);
        new CheckpointKeeper(Sample(401), namedFile: null, notes.Add) { CacheFolder = folder["cache"] }.Open(resumes: true);
        Assert.Equal(["Carrying on from the checkpoint.", "There is no checkpoint of this problem, so the search starts afresh."], notes);
    }

    [Fact]
    public void A_cache_that_cannot_be_written_is_noted_once_and_ends_nothing()
    {
        var keeper = new CheckpointKeeper(Sample(400), namedFile: null, notes.Add) { CacheFolder = folder.Write("file", "") };
        keeper.Save(CheckpointFile.Load(Frozen, Sample(400)));
        keeper.Save(CheckpointFile.Load(Frozen, Sample(400)));
        Assert.StartsWith("The checkpoint could not be kept", Assert.Single(notes), StringComparison.Ordinal);
    }

    private static Front Solve(Problem problem, SolveOptions options) => Solver.Solve(problem, options, TestContext.Current.CancellationToken);

    private static Problem Sample(int budget) => Problem.From(Enumerable.Range(1, 14), item => Invariant($"{item}"))
        .Maximize("a", item => 10 + (item * 37 % 91))
        .Maximize("b", item => 10 + (item * 53 % 89))
        .AtMost("cost", item => 10 + (item * 29 % 83), budget)
        .Build();
}
