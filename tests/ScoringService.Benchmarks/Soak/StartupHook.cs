using System.IO.Pipes;
using System.Runtime;
using System.Text.Json;

/// <summary>
/// Runs inside the soak's surviving replica, through DOTNET_STARTUP_HOOKS, which fixes its name. It tells of the
/// runtime's memory on a pipe, and can collect first, so the service needs no route for this.
/// </summary>
internal static class StartupHook
{
    public const string PipeVariable = "SCORING_SOAK_HEAP_PIPE";

    private const double Megabyte = 1024 * 1024;

    public static void Initialize() => new Thread(Serve) { IsBackground = true, Name = "Heap probe" }.Start();

    public static async Task<Heap> AskAsync(string name, bool collect)
    {
        await using var pipe = new NamedPipeClientStream(name);
        await pipe.ConnectAsync(TimeSpan.FromMinutes(1), CancellationToken.None);
        pipe.WriteByte(collect ? (byte)1 : (byte)0);
        return (await JsonSerializer.DeserializeAsync<Heap>(pipe))!;
    }

    private static void Serve()
    {
        using var pipe = new NamedPipeServerStream(Environment.GetEnvironmentVariable(PipeVariable)!);
        while (true)
        {
            pipe.WaitForConnection();
            if (pipe.ReadByte() == 1)
                GC.Collect();
            var heap = new Heap(
                GC.GetGCMemoryInfo(GCKind.FullBlocking).PromotedBytes / Megabyte,
                GC.GetGCMemoryInfo().TotalCommittedBytes / Megabyte,
                JitInfo.GetCompiledMethodCount()
            );
            JsonSerializer.Serialize(pipe, heap);
            pipe.Disconnect();
        }
    }

    /// <param name="Live">The megabytes that survived the last full collection.</param>
    /// <param name="Committed">The megabytes that the collector holds, used or not.</param>
    /// <param name="CompiledMethods">Since the start. A method counts again at each tier.</param>
    internal sealed record Heap(double Live, double Committed, long CompiledMethods);
}
