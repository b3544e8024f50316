namespace Packfront.Lab.Reporting;

/// <summary>A part of a report. One with no exhibits is left out.</summary>
internal sealed record Section(string Heading, string Text, IReadOnlyList<Exhibit> Exhibits);
