using System.Buffers.Binary;
using ScoringService.Core.Models;

namespace ScoringService.Storage.Evaluations;

/// <summary>
/// A revision's outcomes as bytes: a version, then for each model a byte of status and flags, followed, when it
/// scored, by its zone, its score and any probability. Databases hold these bytes, so every version stays readable.
/// </summary>
internal static class OutcomeCodec
{
    private const byte Version = 1;
    private const byte StatusBits = 3;
    private const byte ApplicableBit = 4;
    private const byte ProbabilityBit = 8;

    public static byte[] Encode(Outcome[] outcomes)
    {
        var length = 1;
        foreach (var outcome in outcomes)
        {
            length +=
                !outcome.IsScored ? 1
                : double.IsNaN(outcome.Probability) ? 10
                : 18;
        }

        var bytes = new byte[length];
        bytes[0] = Version;
        var rest = bytes.AsSpan(1);
        foreach (var outcome in outcomes)
        {
            var hasProbability = !double.IsNaN(outcome.Probability);
            rest[0] = (byte)(
                (byte)outcome.Status | (outcome.Applicable ? ApplicableBit : 0) | (hasProbability ? ProbabilityBit : 0)
            );
            if (outcome.IsScored)
            {
                rest[1] = outcome.Zone;
                BinaryPrimitives.WriteDoubleLittleEndian(rest[2..], outcome.Score);
            }

            if (hasProbability)
                BinaryPrimitives.WriteDoubleLittleEndian(rest[10..], outcome.Probability);
            rest = rest[Length(rest[0])..];
        }

        return bytes;
    }

    public static void Decode(ReadOnlySpan<byte> bytes, Span<Outcome> outcomes)
    {
        if (bytes[0] != Version)
            throw new InvalidDataException("These results were stored by a later release.");
        bytes = bytes[1..];
        foreach (ref var outcome in outcomes)
        {
            outcome = new Outcome((Status)(bytes[0] & StatusBits), (bytes[0] & ApplicableBit) != 0);
            if (outcome.IsScored)
                outcome = outcome with { Zone = bytes[1], Score = BinaryPrimitives.ReadDoubleLittleEndian(bytes[2..]) };
            if ((bytes[0] & ProbabilityBit) != 0)
                outcome = outcome with { Probability = BinaryPrimitives.ReadDoubleLittleEndian(bytes[10..]) };
            bytes = bytes[Length(bytes[0])..];
        }
    }

    private static int Length(byte header) =>
        (header & StatusBits) != 0 ? 1
        : (header & ProbabilityBit) == 0 ? 10
        : 18;
}
