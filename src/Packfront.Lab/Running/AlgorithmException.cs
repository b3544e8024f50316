namespace Packfront.Lab;

/// <summary>An algorithm cannot honestly handle the problem, or a parameter is unknown or out of range.</summary>
public sealed class AlgorithmException : Exception
{
    internal AlgorithmException(string message)
        : base(message)
    {
    }
}
