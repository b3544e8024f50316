namespace Packfront.Lab.Studies;

/// <summary>How many runs are done, of how many, and about how long the rest will take.</summary>
internal sealed record RunProgress(int Done, int Total, TimeSpan? Left);
