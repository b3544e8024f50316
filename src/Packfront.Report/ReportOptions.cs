namespace Packfront.Report;

/// <summary>What a page says about itself.</summary>
public sealed class ReportOptions
{
    /// <summary>The heading.</summary>
    public string? Title { get; init; }

    /// <summary>The name of the JSON file that holds the same front, for the command that solves again with the reader's pins.</summary>
    public string? ResultName { get; init; }
}
