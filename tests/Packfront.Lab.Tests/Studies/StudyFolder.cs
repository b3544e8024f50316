using Packfront.Lab.Reporting;
using Packfront.Lab.Studies;

namespace Packfront.Lab.Tests.Studies;

/// <summary>A temporary folder in which studies are run from text, with the notes that they gave.</summary>
internal sealed class StudyFolder : IDisposable
{
    public const string Small = """
        seeds = 4
        evaluations = 400
        instance = [{ items = 20, goals = 2 }, { items = 15, goals = 3 }]

        [[algorithm]]
        name = "paes"
        set = { archive = [5, 50] }

        [[algorithm]]
        name = "nsga2"
        set = { population = 20 }

        """;

    public TempFolder Files { get; } = new();

    public List<string> Notes { get; } = [];

    public string Out => Files["out"];

    public Study Read(string text) => StudyFile.Read(Files.Write("s.toml", text), new StudyOptions { Note = Notes.Add });

    /// <summary>Returns how many runs were made.</summary>
    public async Task<int> RunAsync(string text, int threads = 1)
    {
        using var store = StudyStore.ForWriting(Out);
        return await RunAsync(text, store, threads).ConfigureAwait(false);
    }

    public Task<int> RunAsync(string text, StudyStore store, int threads = 1) =>
        new StudyRunner(new LocalExecutor(threads), Notes.Add).RunAsync(Read(text), store, TestContext.Current.CancellationToken);

    /// <summary>Every run's points, as the export has them.</summary>
    public string Points() => Exported("points.csv");

    public string Exported(string name)
    {
        StudyExport.Write(StudyResults.Read(Out), Files["export"]);
        return File.ReadAllText(Path.Join(Files["export"], name));
    }

    /// <summary>Writes the report, and returns its folder.</summary>
    public string Report() => Path.GetDirectoryName(StudyReport.Write(StudyResults.Read(Out), Files["report"]).Page)!;

    public void Dispose() => Files.Dispose();
}
