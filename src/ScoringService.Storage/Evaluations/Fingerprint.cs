using System.Buffers.Binary;
using System.Security.Cryptography;

namespace ScoringService.Storage.Evaluations;

internal static class Fingerprint
{
    /// <summary>64 bits are enough, since a fingerprint is only compared with the few that share its key.</summary>
    public static long Of(ReadOnlySpan<byte> bytes)
    {
        Span<byte> hash = stackalloc byte[SHA256.HashSizeInBytes];
        SHA256.HashData(bytes, hash);
        return BinaryPrimitives.ReadInt64LittleEndian(hash);
    }
}
