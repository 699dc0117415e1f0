using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace ScoringService.Api.Infrastructure.Access;

/// <summary>The certificate that encrypts the keys of cookies. It is set as Kestrel's own is.</summary>
internal static class SessionCertificate
{
    private const string Section = "DataProtection:Certificate";

    /// <summary>Null when none is set.</summary>
    public static X509Certificate2? Load(IConfiguration settings)
    {
        var section = settings.GetSection(Section);
        if (section.GetChildren().All(setting => string.IsNullOrEmpty(setting.Value)))
            return null;

        var (path, password) = (section["Path"] ?? "", section["Password"]);
        if (section["KeyPath"] is not { Length: > 0 } keyPath)
            return X509CertificateLoader.LoadPkcs12(File.ReadAllBytes(path), password);
        return string.IsNullOrEmpty(password)
            ? X509Certificate2.CreateFromPemFile(path, keyPath)
            : X509Certificate2.CreateFromEncryptedPemFile(path, password, keyPath);
    }

    /// <summary>The framework would find this out on the first page, and fail them all.</summary>
    public static Message? FaultIn(IConfiguration settings)
    {
        try
        {
            using var certificate = Load(settings);
            using var key = certificate?.GetRSAPrivateKey();
            return certificate is not null && key is null ? new Message("start.certificateKey") : null;
        }
        catch (Exception fault)
            when (fault is CryptographicException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            return new Message("start.certificate", ("cause", fault.Message));
        }
    }
}
