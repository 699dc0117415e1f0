using System.Buffers;
using System.Buffers.Binary;
using System.Text;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Databases;

/// <summary>
/// Rows in the binary format of PostgreSQL's COPY. Npgsql's own writer looks up a converter for every value.
/// </summary>
internal sealed class BinaryCopyBuffer : IRowWriter
{
    private static readonly DateTime Epoch = new(2000, 1, 1, 0, 0, 0, DateTimeKind.Utc);
    private static readonly int EpochDay = DateOnly.FromDateTime(Epoch).DayNumber;

    private readonly ArrayBufferWriter<byte> _bytes = new();

    public BinaryCopyBuffer() => _bytes.Write(Header);

    public ReadOnlyMemory<byte> Written => _bytes.WrittenMemory;

    // The signature, no flags and no extension.
    private static ReadOnlySpan<byte> Header =>
        [0x50, 0x47, 0x43, 0x4F, 0x50, 0x59, 0x0A, 0xFF, 0x0D, 0x0A, 0, 0, 0, 0, 0, 0, 0, 0, 0];

    public void Clear() => _bytes.ResetWrittenCount();

    public void StartRow(short columns) => BinaryPrimitives.WriteInt16BigEndian(Take(sizeof(short)), columns);

    public void End() => StartRow(-1);

    public IRowWriter Add(string? value)
    {
        if (value is null)
            return AddNull();
        Encoding.UTF8.GetBytes(value, Field(Encoding.UTF8.GetByteCount(value)));
        return this;
    }

    public IRowWriter Add(byte[]? value)
    {
        if (value is null)
            return AddNull();
        value.CopyTo(Field(value.Length));
        return this;
    }

    public IRowWriter Add(bool value)
    {
        Field(1)[0] = Convert.ToByte(value);
        return this;
    }

    public IRowWriter Add(short? value)
    {
        if (value is not { } number)
            return AddNull();
        BinaryPrimitives.WriteInt16BigEndian(Field(sizeof(short)), number);
        return this;
    }

    public IRowWriter Add(int? value)
    {
        if (value is not { } number)
            return AddNull();
        BinaryPrimitives.WriteInt32BigEndian(Field(sizeof(int)), number);
        return this;
    }

    public IRowWriter Add(long? value)
    {
        if (value is not { } number)
            return AddNull();
        BinaryPrimitives.WriteInt64BigEndian(Field(sizeof(long)), number);
        return this;
    }

    public IRowWriter Add(double? value) =>
        value is { } number ? Add(BitConverter.DoubleToInt64Bits(number)) : AddNull();

    public IRowWriter Add(DateTime? value) => Add((value - Epoch)?.Ticks / TimeSpan.TicksPerMicrosecond);

    public IRowWriter Add(DateOnly? value) => Add(value?.DayNumber - EpochDay);

    public IRowWriter Add(Guid? value)
    {
        if (value is not { } id)
            return AddNull();
        id.TryWriteBytes(Field(16), bigEndian: true, out _);
        return this;
    }

    private BinaryCopyBuffer AddNull()
    {
        BinaryPrimitives.WriteInt32BigEndian(Take(sizeof(int)), -1);
        return this;
    }

    private Span<byte> Field(int length)
    {
        var field = Take(sizeof(int) + length);
        BinaryPrimitives.WriteInt32BigEndian(field, length);
        return field[sizeof(int)..];
    }

    private Span<byte> Take(int length)
    {
        var span = _bytes.GetSpan(length)[..length];
        _bytes.Advance(length);
        return span;
    }
}
