namespace Packfront.Lab.Figures;

/// <summary>A plot's title, which may be empty, and what its axes measure.</summary>
internal sealed record Frame(string Title, string X, string Y)
{
    public bool IsLogX { get; init; }

    public bool IsLogY { get; init; }
}
