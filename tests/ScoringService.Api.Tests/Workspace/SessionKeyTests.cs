using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace ScoringService.Api.Tests.Workspace;

public sealed class SessionKeyTests(Services services) : IClassFixture<Services>, IDisposable
{
    private const string Setting = "DataProtection__Certificate__";

    private readonly Scratch _scratch = new();

    [Fact]
    public async Task A_certificate_encrypts_the_keys_and_those_from_before_it_open_no_session()
    {
        await using var plain = await services.StartAsync(Engine.Postgres);
        var key = (await plain.Client.Post("v1/keys", """{"name":"a","scopes":["read","admin"]}""")).Json.Text("key")!;
        var visitor = new Visitor(plain.Client);
        (await visitor.SignInAsync(key)).Expect(302);

        // The second certificate replaces the first on the same day.
        foreach (var certificate in new[] { NewCertificate(), NewCertificate() })
        {
            await using var fromPfx = new Service(
                new(plain.Settings)
                {
                    [Setting + "Path"] = _scratch.Write("keys.pfx", certificate.Export(X509ContentType.Pfx, "word")),
                    [Setting + "Password"] = "word",
                }
            );
            var privateKey = certificate.GetRSAPrivateKey()!.ExportPkcs8PrivateKeyPem();
            await using var fromPem = new Service(
                new(plain.Settings)
                {
                    [Setting + "Path"] = _scratch.Write("keys.crt", certificate.ExportCertificatePem().Utf8()),
                    [Setting + "KeyPath"] = _scratch.Write("keys.key", privateKey.Utf8()),
                }
            );

            visitor.Client = fromPfx.Client;
            (await visitor.Get("/borrowers")).Expect(302);
            (await visitor.SignInAsync(key)).Expect(302);
            visitor.Client = fromPem.Client;
            (await visitor.Get("/borrowers")).Expect(200);
        }

        const string Count = "SELECT count(*) FROM protection_keys WHERE xml LIKE ";
        Assert.Equal(1L, await plain.SqlAsync(Count + "'%<masterKey%'"));
        Assert.Equal(2L, await plain.SqlAsync(Count + "'%<encryptedSecret%'"));
    }

    [Theory]
    [InlineData("absent.pfx", "cannot be read")]
    [InlineData("public.pfx", "no RSA private key")]
    [Trait("Category", Slow.Process)]
    public async Task A_certificate_that_cannot_be_used_stops_the_start(string file, string cause)
    {
        using var whole = NewCertificate();
        using var keyless = X509CertificateLoader.LoadCertificate(whole.RawData);
        _scratch.Write("public.pfx", keyless.Export(X509ContentType.Pfx));
        var settings = await services.NewDatabaseAsync(Engine.Sqlite);
        settings[Setting + "Path"] = Path.Combine(_scratch.Folder, file);

        var start = await ServiceProcess.RunAsync(settings, "--urls=http://127.0.0.1:0");

        Assert.Equal(1, start.ExitCode);
        Assert.Contains(cause, start.Error);
    }

    public void Dispose() => _scratch.Dispose();

    private static X509Certificate2 NewCertificate()
    {
        using var key = RSA.Create(2048);
        var request = new CertificateRequest("CN=sessions", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
    }
}
