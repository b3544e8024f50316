namespace Packfront.Formats;

/// <summary>The most that a file may hold: far above real use, and refused before the work that it would cost.</summary>
internal static class Ceiling
{
    public const int Goals = 100;
}
