namespace Packfront;

/// <summary>Exact arithmetic that the base library lacks.</summary>
internal static class Integers
{
    /// <summary>0, 1, 2 and so on. Unlike <see cref="Enumerable.Range"/>, it is precompiled, and so costs a quick solve nothing.</summary>
    public static int[] Below(int count)
    {
        var numbers = new int[count];
        for (var number = 0; number < count; number++)
        {
            numbers[number] = number;
        }
        return numbers;
    }

    /// <summary>The greatest common divisor of the values; 1 if they are all 0.</summary>
    public static long CommonFactor(ReadOnlySpan<long> values)
    {
        var factor = 0L;
        foreach (var value in values)
        {
            factor = CommonFactor(factor, value);
        }
        return Math.Max(1, factor);
    }

    /// <summary>Whether no value of the first exceeds its like in the second.</summary>
    public static bool IsAtOrBelow(ReadOnlySpan<long> low, ReadOnlySpan<long> high)
    {
        for (var at = 0; at < low.Length; at++)
        {
            if (low[at] > high[at])
            {
                return false;
            }
        }
        return true;
    }

    /// <summary>The greatest common divisor of a factor so far, at first 0, and one more value.</summary>
    public static long CommonFactor(long factor, long value)
    {
        for (var other = Math.Abs(value); other != 0 && factor != 1;)
        {
            (factor, other) = (other, factor % other);
        }
        return factor;
    }

    /// <summary>The quotient by a positive divisor, rounded down.</summary>
    public static long FloorDivide(long value, long divisor)
    {
        var (quotient, rest) = Math.DivRem(value, divisor);
        return rest < 0 ? quotient - 1 : quotient;
    }
}
