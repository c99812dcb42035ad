package dev.counterfoil.internal.mask.names;

import static dev.counterfoil.internal.mask.names.Meaning.ABSTRACT_ENDING;
import static dev.counterfoil.internal.mask.names.Meaning.ACTIVITY;
import static dev.counterfoil.internal.mask.names.Meaning.API_VERSION;
import static dev.counterfoil.internal.mask.names.Meaning.AUTHORIZATION;
import static dev.counterfoil.internal.mask.names.Meaning.BARE_ID;
import static dev.counterfoil.internal.mask.names.Meaning.CODE;
import static dev.counterfoil.internal.mask.names.Meaning.DESCRIPTOR;
import static dev.counterfoil.internal.mask.names.Meaning.FAULT;
import static dev.counterfoil.internal.mask.names.Meaning.FLAG;
import static dev.counterfoil.internal.mask.names.Meaning.GRANT;
import static dev.counterfoil.internal.mask.names.Meaning.GRAPHQL_QUERY;
import static dev.counterfoil.internal.mask.names.Meaning.GRAPHQL_VARIABLES;
import static dev.counterfoil.internal.mask.names.Meaning.HANDLE;
import static dev.counterfoil.internal.mask.names.Meaning.HARMLESS;
import static dev.counterfoil.internal.mask.names.Meaning.HEADER;
import static dev.counterfoil.internal.mask.names.Meaning.IDENTIFIER;
import static dev.counterfoil.internal.mask.names.Meaning.IDENTITY_NUMBER;
import static dev.counterfoil.internal.mask.names.Meaning.JWK_PRIVATE;
import static dev.counterfoil.internal.mask.names.Meaning.JWK_TYPE;
import static dev.counterfoil.internal.mask.names.Meaning.LABEL;
import static dev.counterfoil.internal.mask.names.Meaning.MAIN_LABEL;
import static dev.counterfoil.internal.mask.names.Meaning.NUMERIC_SECRET;
import static dev.counterfoil.internal.mask.names.Meaning.OCCASIONAL_VALUE;
import static dev.counterfoil.internal.mask.names.Meaning.ORDINARY;
import static dev.counterfoil.internal.mask.names.Meaning.OTHER_NUMBER;
import static dev.counterfoil.internal.mask.names.Meaning.PASSWORD;
import static dev.counterfoil.internal.mask.names.Meaning.PAYLOAD;
import static dev.counterfoil.internal.mask.names.Meaning.PREPOSITION;
import static dev.counterfoil.internal.mask.names.Meaning.PROBABLE;
import static dev.counterfoil.internal.mask.names.Meaning.QUANTITY;
import static dev.counterfoil.internal.mask.names.Meaning.REDACTED;
import static dev.counterfoil.internal.mask.names.Meaning.SECRET;
import static dev.counterfoil.internal.mask.names.Meaning.SESSION_OR_ID;
import static dev.counterfoil.internal.mask.names.Meaning.STORE_DATA;
import static dev.counterfoil.internal.mask.names.Meaning.STORE_DETAILS;
import static dev.counterfoil.internal.mask.names.Meaning.STORE_FIELD;
import static dev.counterfoil.internal.mask.names.Meaning.STORE_KIND;
import static dev.counterfoil.internal.mask.names.Meaning.SUFFIX;
import static dev.counterfoil.internal.mask.names.Meaning.TOKENS;
import static dev.counterfoil.internal.mask.names.Meaning.VAGUE;
import static dev.counterfoil.internal.mask.names.Meaning.VALUE;
import static dev.counterfoil.internal.mask.names.Meaning.VERB;
import static dev.counterfoil.internal.mask.names.TermTrie.Reach.ANYWHERE;
import static dev.counterfoil.internal.mask.names.TermTrie.Reach.FIRST_WORDS;
import static dev.counterfoil.internal.mask.names.TermTrie.Reach.LAST_WORDS;
import static dev.counterfoil.internal.mask.names.TermTrie.Reach.WHOLE_NAME;
import static dev.counterfoil.internal.mask.names.TermTrie.Reach.WORDS;
import static dev.counterfoil.internal.mask.names.TermTrie.Reach.WORD_ENDING;

import dev.counterfoil.internal.mask.names.TermTrie.Reach;
import dev.counterfoil.internal.mask.names.TermTrie.Term;
import java.util.List;
import java.util.stream.Stream;

/**
 * Every word that means something in a name with no configuration. {@link Meaning} says what each group does, and
 * {@link Reach} where in a name its terms count. Case, accents and separators do not matter.
 */
final class DefaultTerms {
    /** Values that tell a state, and so are no credential, unless the name is a password's. */
    static final String STATES = """
            yes, no, on, off, none, all, any, auto, automatic, manual, default, read, write, required, preferred,
            discouraged, optional, enabled, disabled, active, inactive, allowed, denied, valid, invalid, expired,
            revoked, missing, present, pending, unknown, unavailable, unchecked, ok, success, fail, failed, include,
            omit, same-origin""";

    /** How public keys and certificates begin, in lower case. The last two are PEM in Base64. */
    static final String PUBLIC_KEY_PREFIXES = """
            ssh-rsa, ssh-ed25519, ssh-dss, ecdsa-sha2-, -----begin certificate, -----begin public key,
            -----begin pgp public, -----begin pgp signature, -----begin ssh signature, pk_live_, pk_test_,
            ls0tls1crudjtibdrvju, ls0tls1crudjtibqvujm""";

    /** Members of the metadata and options of Vault's versioned entries, as JSON writes them. */
    static final String STORE_DETAIL_NAMES = "\"cas\", \"deletion_time\", \"destroyed\"";

    /** Whole names that stay visible even if a listed name matches them. */
    static final String EXEMPT = "access control allow credentials";

    /** What a name can be about, in English. */
    private static final List<List<Term>> SUBJECTS = List.of(
            terms(PASSWORD, ANYWHERE, "password, passwd, passphrase"),
            terms(PASSWORD, WORD_ENDING, "pwd"),
            terms(PASSWORD, WORDS, """
                    pw, psw, pswd, passw, pword, security answer, secret answer, seed phrase, recovery phrase,
                    mnemonic, db pass, user pass, new pass, old pass, current pass, confirm pass, login pass,
                    txt pass, admin pass, root pass, smtp pass, mail pass, email pass, ftp pass, sftp pass, ssh pass,
                    redis pass, mysql pass, postgres pass, pg pass, mongo pass, ldap pass, proxy pass, store pass,
                    keystore pass, truststore pass, key pass, auth pass, wifi pass"""),
            terms(PASSWORD, WHOLE_NAME, "pass"),
            terms(NUMERIC_SECRET, WORD_ENDING, "cvv, cvc"),
            terms(NUMERIC_SECRET, WORDS, """
                    pin, pin code, pin block, puk, passcode, otp, totp, hotp, one time code, otp code, oob code,
                    auth code, authorization code, authentication code, access code, activation code,
                    confirmation code, device code, mfa code, 2fa code, two factor code, sms code, verification code,
                    verify code, reset code, recovery code, backup code, token code, secret code"""),
            terms(IDENTITY_NUMBER, WORDS, """
                    card number, card num, card no, card pan, primary account number, cc number, cc num, card code,
                    security code, card verification, ssn, social security number, social security no, national id,
                    national identity, national insurance number, national insurance no, tax id, passport number,
                    passport no"""),
            terms(IDENTITY_NUMBER, LAST_WORDS, "social security, national insurance"),
            terms(IDENTITY_NUMBER, WHOLE_NAME, "pan, credit card"),
            terms(SECRET, WORD_ENDING, "secret, token, api key, private key"),
            terms(SECRET, WORDS, """
                    credential, cred, psk, basic auth, auth header, bearer, jwt, csrf, xsrf, client assertion,
                    saml assertion, code verifier, saml response, hmac, kube config, kube admin config, secure string,
                    facebook page token, fb page token, secret key, access key, auth key, priv key, signing key,
                    encryption key, master key, account key, subscription key, session key, app key, application key,
                    client key, shared key, transaction key, functions key, recovery key"""),
            terms(SECRET, WHOLE_NAME, """
                    cookie, cookies, set cookie, x session, session id, x session id, jsessionid, phpsessid,
                    connect sid, sig, assertion"""),
            terms(AUTHORIZATION, WHOLE_NAME, """
                    authorization, authorisation, x authorization, proxy authorization, auth, x auth, authz,
                    authentication, x authentication"""),
            terms(TOKENS, WORD_ENDING, "tokens"),
            terms(PROBABLE, WORD_ENDING, "session id, sess id, pass"),
            terms(PROBABLE, WORDS, """
                    authorization, authorisation, signature, secret id, cryptogram, protected parameter,
                    secure parameter, sensitive parameter, protected setting, secure setting, sensitive setting,
                    protected environment variable, secure environment variable, sensitive environment variable"""),
            terms(PROBABLE, LAST_WORDS, "auth, authz, cookie"),
            terms(SESSION_OR_ID, WHOLE_NAME, "sid"),
            terms(VAGUE, WORD_ENDING, "key, cookie"),
            terms(VAGUE, WORDS, """
                    auth, authentication, ticket, seed, salt, pepper, plain text, clear text, pfx, p12, pkcs12, pkcs8,
                    keystore, keytab, wallet file, certificate, cert, license, licence, sas, connection string,
                    qr code, assertion, passkey, verifier, auth hash, login hash, user hash, access hash, api hash,
                    secure hash, security hash, reset hash, verification hash"""),
            terms(VAGUE, WHOLE_NAME, "hash, session, code, private"),
            terms(HANDLE, WORDS, """
                    client token, request token, creation token, change token, lock token, update token, version token"""),
            terms(HANDLE, LAST_WORDS, "code, session data"),
            // Words of the field, which are too common to mean more.
            terms(HANDLE, WORDS, """
                    access, login, private, sensitive, secure, security, protected, encryption, signing, activation,
                    invitation, invite, enrollment, oauth, saml, sso, ssh, ssl, tls"""),
            // Paging and idempotency.
            terms(HARMLESS, WORDS, """
                    next token, page token, paging token, pagination token, continuation token, continue token,
                    cursor token, scroll token, skip token, delta token, sync token, prev token, forward token,
                    backward token, starting token, marker token, sequence token, chunk token, idempotency token,
                    idempotence token, idempotent token, deduplication token, cancellation token, concurrency token,
                    client request token"""),
            terms(HARMLESS, WORDS, """
                    public key, pub key, publishable key, site key, idempotency key, idempotence key, dedup key,
                    deduplication key, partition key, row key, sort key, range key, hash key, foreign key,
                    routing key, cache key, lookup key, object key, s3 key, file key, tag key, kms key, project key,
                    issue key, message key, correlation key, business key, translation key, kms master key,
                    ca certificate, ca cert, root certificate, server certificate"""),
            terms(HARMLESS, WORDS, """
                    boarding pass, day pass, season pass, bus pass, ski pass, travel pass, guest pass, parking pass,
                    first pass, second pass, single pass, multi pass, by pass, render pass, compass, overpass,
                    underpass, passwordless, secret santa, charge bearer, fee bearer, method signature,
                    function signature, type signature, email signature"""));

    /** The same in other languages: in their own scripts, and as they are commonly transliterated. */
    private static final List<List<Term>> TRANSLATIONS = List.of(
            // Arabic and Persian
            terms(PASSWORD, ANYWHERE, """
                    كلمة المرور, كلمة السر, كلمة مرور, كلمة سر, الرقم السري, رمز عبور, کلمه عبور, گذرواژه, پسورد"""),
            terms(PASSWORD, WORDS, "kalimat almurur, kalimat al sir, ramz obur, ramze oboor"),
            terms(NUMERIC_SECRET, WORDS, "رمز التحقق"),
            terms(SECRET, WORDS, "رمز الوصول, مفتاح سري, المفتاح السري, توکن"),
            terms(VAGUE, WORDS, "مفتاح"),
            // Chinese
            terms(PASSWORD, ANYWHERE, "密码, 密碼, 口令"),
            terms(PASSWORD, WORDS, "mima, kouling"),
            terms(NUMERIC_SECRET, WORDS, "验证码, 驗證碼, yanzhengma"),
            terms(SECRET, WORDS, "密钥, 密鑰, 秘钥, 金鑰, 私钥, 私鑰, 令牌, 權杖, 凭据, miyao, lingpai"),
            // Czech and Slovak
            terms(PASSWORD, WORDS, "heslo, hesla"),
            terms(NUMERIC_SECRET, WORDS, "ověřovací kód"),
            terms(SECRET, WORDS, "tajný klíč"),
            terms(VAGUE, WORDS, "klíč"),
            // Danish, Norwegian and Swedish
            terms(PASSWORD, ANYWHERE, "adgangskode, kodeord, passord, lösenord, loesenord"),
            terms(NUMERIC_SECRET, WORDS, "pinkod, pinkode"),
            terms(SECRET, WORDS, "hemlighet, hemmelighed"),
            terms(VAGUE, WORDS, "nyckel, nøgle, nøkkel"),
            // Dutch
            terms(PASSWORD, ANYWHERE, "wachtwoord"),
            terms(PASSWORD, WORDS, "paswoord"),
            terms(NUMERIC_SECRET, WORDS, "toegangscode, verificatiecode"),
            terms(SECRET, WORDS, "geheim, geheime sleutel"),
            terms(VAGUE, WORDS, "sleutel"),
            // Finnish and Hungarian
            terms(PASSWORD, ANYWHERE, "salasana, jelszó"),
            // French
            terms(PASSWORD, ANYWHERE, "mot de passe, mots de passe"),
            terms(PASSWORD, WORDS, "mdp, mot passe, phrase secrète"),
            terms(NUMERIC_SECRET, WORDS, """
                    code secret, code confidentiel, code de vérification, code de sécurité, numéro de carte"""),
            terms(SECRET, WORDS, "jeton, clé secrète, clé privée, clé api, clé d api, clé d accès"),
            terms(VAGUE, WORDS, "clé, clef"),
            // German
            terms(PASSWORD, ANYWHERE, "passwort, passwörter, kennwort, kennwörter, losungswort"),
            terms(NUMERIC_SECRET, WORDS, """
                    geheimzahl, geheimnummer, sicherheitscode, bestätigungscode, zugangscode, kartennummer,
                    kreditkartennummer"""),
            terms(SECRET, WORDS, """
                    geheimnis, zugangsdaten, anmeldedaten, api schlüssel, geheimer schlüssel, privater schlüssel,
                    zugangsschlüssel, zugriffsschlüssel"""),
            terms(VAGUE, WORD_ENDING, "schlüssel, schluessel"),
            // Greek and Hebrew
            terms(PASSWORD, ANYWHERE, "κωδικός πρόσβασης, συνθηματικό, סיסמה, סיסמא"),
            terms(PASSWORD, WORDS, "kodikos prosvasis, sisma"),
            // Hindi and Bengali
            terms(PASSWORD, ANYWHERE, "पासवर्ड, कूटशब्द, পাসওয়ার্ড"),
            terms(NUMERIC_SECRET, WORDS, "ओटीपी"),
            terms(SECRET, WORDS, "टोकन, गुप्त कुंजी"),
            // Indonesian and Malay
            terms(PASSWORD, ANYWHERE, "kata sandi, kata laluan"),
            terms(PASSWORD, WORDS, "sandi"),
            terms(NUMERIC_SECRET, WORDS, "kode verifikasi"),
            terms(SECRET, WORDS, "rahasia, kunci api"),
            terms(VAGUE, WORDS, "kunci"),
            // Italian and Romanian
            terms(PASSWORD, WORDS, "parola, parolă nouă, parola d ordine"),
            terms(NUMERIC_SECRET, WORDS, "codice di verifica, codice segreto, numero carta"),
            terms(SECRET, WORDS, "segreto, chiave segreta, chiave privata, chiave api"),
            terms(VAGUE, WORDS, "chiave"),
            // Japanese
            terms(PASSWORD, ANYWHERE, "パスワード, 合言葉, パスフレーズ"),
            terms(PASSWORD, WORDS, "pasuwado, pasuwaado"),
            terms(NUMERIC_SECRET, WORDS, "暗証番号, 認証コード, 確認コード, カード番号, ansho bango, anshou bangou"),
            terms(SECRET, WORDS, "トークン, 秘密鍵, シークレット, apiキー, アクセスキー"),
            // Korean
            terms(PASSWORD, ANYWHERE, "비밀번호, 패스워드, 암호, 비번"),
            terms(PASSWORD, WORDS, "bimilbeonho, amho"),
            terms(NUMERIC_SECRET, WORDS, "인증번호, 인증코드, 카드번호"),
            terms(SECRET, WORDS, "토큰, 비밀키, 시크릿, api키"),
            // Polish
            terms(PASSWORD, WORDS, "hasło, hasła"),
            terms(NUMERIC_SECRET, WORDS, "kod weryfikacyjny, numer karty"),
            terms(SECRET, WORDS, "sekret, klucz prywatny, klucz api"),
            terms(VAGUE, WORDS, "klucz"),
            // Portuguese
            terms(PASSWORD, ANYWHERE, "palavra passe"),
            terms(PASSWORD, WORDS, "senha"),
            terms(NUMERIC_SECRET, WORDS, "código de verificação, código de segurança, número do cartão"),
            terms(SECRET, WORDS, """
                    segredo, chave secreta, chave privada, chave api, chave de api, chave de acesso"""),
            terms(VAGUE, WORDS, "chave"),
            // Russian, Ukrainian and their neighbours
            terms(PASSWORD, ANYWHERE, "парол, лозинка"),
            terms(PASSWORD, WORDS, "parol, parolj, lozinka, geslo, zaporka"),
            terms(NUMERIC_SECRET, WORDS, "пин код, код подтверждения, номер карты"),
            terms(SECRET, WORDS, """
                    токен, секрет, секретный ключ, закрытый ключ, приватный ключ, ключ api, api ключ, ключ доступа"""),
            terms(VAGUE, WORDS, "ключ, klyuch, kluch"),
            // Spanish
            terms(PASSWORD, ANYWHERE, "contraseña, contrasenia, contrasenya"),
            terms(PASSWORD, WORDS, "clave de acceso, clave acceso, nueva clave, clave nueva, clave actual"),
            terms(NUMERIC_SECRET, WORDS, """
                    código de verificación, código de seguridad, número de tarjeta, número tarjeta"""),
            terms(SECRET, WORDS, "secreto, credenciales, clave secreta, clave privada, clave api, clave de api"),
            terms(VAGUE, WORDS, "llave"),
            // Thai and Vietnamese
            terms(PASSWORD, ANYWHERE, "รหัสผ่าน, mật khẩu"),
            terms(PASSWORD, WORDS, "rahatphan"),
            terms(NUMERIC_SECRET, WORDS, "mã xác thực, mã xác minh"),
            terms(SECRET, WORDS, "โทเค็น, khóa bí mật"),
            // Turkish
            terms(PASSWORD, ANYWHERE, "şifre"),
            terms(PASSWORD, WORDS, "parolası"),
            terms(NUMERIC_SECRET, WORDS, "doğrulama kodu, kart numarası"),
            terms(SECRET, WORDS, "gizli anahtar, api anahtarı"),
            terms(VAGUE, WORDS, "anahtar"),
            // A password in Spanish, but also a key in a table.
            terms(PROBABLE, WORDS, "clave"),
            // Keywords, encryption and the French for a digit.
            terms(HARMLESS, WORDS, """
                    parola chiave, palabra clave, palavra chave, mot clé, anahtar kelime, kata kunci, 암호화, chiffre"""));

    /** What the other words of a name say. */
    private static final List<List<Term>> GRAMMAR = List.of(
            terms(SUFFIX, WORDS, """
                    value, val, string, str, text, plain, plaintext, clear, raw, data, binary, blob, content, body,
                    material, base, b, hex, pem, der, json, png, hash, hashed, digest, sha, md, encrypted, enc,
                    encoded, crypt, confirm, confirmation, confirmed, repeat, repeated, retype, retyped, again,
                    verify, typed, entered, input, old, new, current, previous, primary, secondary, list, array,
                    header, code, number, no, prod, production, staging, test, development"""),
            terms(DESCRIPTOR, WORDS, """
                    name, label, title, description, alias, type, kind, class, category, format, version, algorithm,
                    alg, spec, scheme, method, mode, protocol, strategy, provider, source, issuer, audience, scope,
                    role, permission, owner, username, email, status, state, policy, policies, rule, requirement,
                    strength, length, len, size, count, total, limit, quota, usage, cost, price, amount, balance,
                    symbol, attempt, retries, iteration, age, ttl, lifetime, lifespan, validity, duration, timeout,
                    interval, window, step, skew, period, seconds, minute, hour, day, time, timestamp, date, at, on,
                    expires in, until, since, expiry, expiration, expire, expired, created, modified, deleted,
                    revoked, rotated, enabled, disabled, required, optional, allowed, supported, present, exist, flag,
                    reason, message, error, fault, exception, arn, ref, reference, path, xpath, filename, location,
                    region, namespace, endpoint, host, domain, prefix, last four, fingerprint, thumbprint, marker,
                    cursor, index, by, 类型, 名称, 长度, 时间, 状态, 策略, 次数, тип, длина, tipo, typ, länge"""),
            terms(IDENTIFIER, WORDS, "id, identifier, uuid, guid, sid, url, uri, link, href, file"),
            terms(ACTIVITY, WORDS, """
                    request, response, result, req, resp, reply, event, command, payload, output, operation, action,
                    reset, change, update, info, detail, config, setting, option, metadata, export, import"""),
            terms(ABSTRACT_ENDING, WORD_ENDING, "tion, sion, ment, ity, ance, ence, ness, able, ing, ed"),
            terms(VERB, FIRST_WORDS, """
                    get, set, put, add, create, generate, regenerate, issue, request, register, change, update, edit,
                    reset, rotate, renew, refresh, revoke, delete, remove, disable, invalidate, validate, verify,
                    check, introspect, exchange, list, describe, find, send, forgot, recover, on, username"""),
            terms(QUANTITY, WORDS, "max, maximum, min, minimum, total, count, number of, num of"),
            terms(QUANTITY, FIRST_WORDS, "num, is, has, require, allow, show"),
            terms(PREPOSITION, WORDS, "for, of, to"),
            terms(REDACTED, FIRST_WORDS, "redacted, masked"),
            terms(FAULT, LAST_WORDS, "fault, exception, error, failure"));

    /** The parts that fields play for their neighbours. */
    private static final List<List<Term>> ROLES = List.of(
            terms(ORDINARY, LAST_WORDS, """
                    user, login, account, client, tenant, realm, actor, subject, principal, project, organization,
                    group, object, currency, ip, port, mount, ok, success, livemode, tag, purpose, comment, updated,
                    changed, issued, used, valid, verified, active"""),
            terms(PAYLOAD, WHOLE_NAME, """
                    old, new, current, previous, confirm, confirmation, result, return, code, data, plain, plaintext,
                    raw, text, string, content, arg, primary, secondary"""),
            terms(BARE_ID, WHOLE_NAME, "id"),
            terms(OTHER_NUMBER, WORDS, """
                    gtin, ean, upc, isbn, itf, barcode, sku, siret, siren, cnpj, ogrn, vat, company, business,
                    organization, organisation, registration, phone, telephone, tel, mobile, fax, msisdn, imei,
                    tracking"""),
            terms(HEADER, LAST_WORDS, "authorization, cookie"),
            terms(LABEL, LAST_WORDS, """
                    name, key, path, field, header, param, parameter, property, attribute, label, column, variable,
                    setting, type"""),
            terms(LABEL, WHOLE_NAME, "id, kind, object, pointer, visibility, sensitivity, classification"),
            terms(MAIN_LABEL, WHOLE_NAME, "name, key, path, field"),
            terms(VALUE, LAST_WORDS, "value, val"),
            terms(VALUE, WHOLE_NAME, "old, new"),
            terms(OCCASIONAL_VALUE, WHOLE_NAME, """
                    before, after, from, to, previous, current, default, from string, to string"""),
            terms(OCCASIONAL_VALUE, FIRST_WORDS, "old, new"),
            terms(FLAG, WHOLE_NAME, """
                    secret, is secret, sensitive, is sensitive, secure, is secure, secured, masked, is masked,
                    encrypted, is encrypted, confidential, concealed, hidden, password, is password"""),
            // Kubernetes, and Vault below.
            terms(STORE_KIND, WHOLE_NAME, "secret, secret list, opaque"),
            terms(STORE_KIND, FIRST_WORDS, """
                    kubernetes io tls, kubernetes io dockercfg, kubernetes io dockerconfigjson,
                    kubernetes io basic auth, kubernetes io ssh auth, kubernetes io service account token"""),
            terms(STORE_FIELD, WHOLE_NAME, "lease id, lease duration, wrap info"),
            terms(STORE_DETAILS, WHOLE_NAME, "metadata, options"),
            terms(STORE_DATA, WHOLE_NAME, "data, string data, payload, text"),
            terms(API_VERSION, WHOLE_NAME, "api version"),
            terms(CODE, WHOLE_NAME, "code"),
            terms(GRANT, WHOLE_NAME, "grant type, redirect uri"),
            terms(JWK_TYPE, WHOLE_NAME, "kty"),
            terms(JWK_PRIVATE, WHOLE_NAME, "d, p, q, dp, dq, qi, oth, k, priv"),
            terms(GRAPHQL_QUERY, WHOLE_NAME, "query"),
            terms(GRAPHQL_VARIABLES, WHOLE_NAME, "variables"));

    private DefaultTerms() {}

    static List<Term> all() {
        return Stream.of(SUBJECTS, TRANSLATIONS, GRAMMAR, ROLES)
                .flatMap(List::stream)
                .flatMap(List::stream)
                .toList();
    }

    static List<Term> terms(Meaning meaning, Reach reach, String list) {
        return split(list).stream().map(text -> new Term(text, reach, meaning)).toList();
    }

    static List<String> split(String list) {
        return List.of(list.split(",\\s"));
    }
}
