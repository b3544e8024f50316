namespace Packfront.Lab.Studies;

/// <summary>What a command changes about a study file as it is read.</summary>
internal sealed record StudyOptions
{
    /// <summary>Keeps only so many of each algorithm's first seeds.</summary>
    public int MostRuns { get; init; } = int.MaxValue;

    /// <summary>Gives a recipe to use in place of an instance's file, or null to read the file.</summary>
    public Func<string, Recipe?> StandIn { get; init; } = _ => null;

    /// <summary>Told of what a reader decided, and of each fault where there are several.</summary>
    public Action<string> Note { get; init; } = _ => { };
}
