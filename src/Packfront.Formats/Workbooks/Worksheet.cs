using Packfront.Formats.Tables;

namespace Packfront.Formats.Workbooks;

/// <summary>One sheet of a workbook.</summary>
/// <param name="Name">The name on its tab.</param>
/// <param name="Grid">Its rows.</param>
/// <param name="HiddenRows">How many of those with content are hidden or filtered out.</param>
internal sealed record Worksheet(string Name, Grid Grid, int HiddenRows);
