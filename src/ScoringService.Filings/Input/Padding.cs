using System.Buffers;

namespace ScoringService.Filings.Input;

/// <summary>What mail programs and block devices add to the end of a binary file.</summary>
internal static class Padding
{
    public static SearchValues<byte> Bytes { get; } = SearchValues.Create("\0\r\n "u8);
}
