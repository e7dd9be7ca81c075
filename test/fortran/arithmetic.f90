! Every operator and intrinsic on pseudo-random operands of each kind. Each line has a digest of the bits of one result.
program arithmetic
  implicit none
  integer :: trial, i, j, n, m, k, digest(200), slot
  integer*2 :: h, g
  integer*8 :: p, q
  real :: x, y
  double precision :: a, b
  complex :: c, d
  complex*16 :: z, w
  character :: s*6, t*3
  real, parameter :: third = 1. / 3.
  common /sums/ digest, slot
  call i4(irand(0))
  call srand(-77)
  do trial = 1, 300
    slot = 1
    i = irand(0) * 3; j = irand(0) / 2**mod(trial, 29) + 1; n = mod(irand(0), 19) - 9; m = mod(irand(0), 32)
    x = 8 * rand(0) - 4; y = 3 * rand(0) + .1; a = x / 3d0; b = y / 7d0
    h = i; g = j; p = i * 1234567891_8 * j; q = j * 77_8
    c = cmplx(x, y); d = cmplx(y * n, a); z = dcmplx(a, b); w = dcmplx(b * n, x)
    s = char(64 + m) // ' a' // char(31 + mod(m, 4)); t = s(mod(m, 3) + 1:)
    call i4(i + j); call i4(i * j + 12345); call i4(i / j); call i4(i / 7); call i4(mod(i, j)); call i4(modulo(i, -j))
    call i4(n**m); call i4(i**2); call i4(isign(j, n)); call i4(idim(n, m)); call i4(max(i, j, n)); call i4(-i * 3 - j)
    call i4(nint(x * 100)); call i4(int(x * 1e9)); call i4(floor(a * 9)); call i4(ceiling(x)); call i4((m + 1)**n)
    call i4(ishft(i, 2 * m - 32)); call i4(ishft(i, -3)); call i4(ishftc(i, n, 11)); call i4(ishftc(i, n))
    call i4(ibits(i, m, 31 - m)); call i4(ibset(i, m)); call i4(ibclr(i, m)); call i4(ieor(iand(i, j), ior(not(i), n)))
    call i4(shifta(i, m)); call i4(shiftr(i, m)); call l4(btest(i, m)); k = j; call mvbits(i, 3, 9, k, m / 2); call i4(k)
    call i4(int(h * g)); call i4(int(h + g)); call i4(int(ishft(h, n))); call i4(int(ishftc(h, n))); call i4(int(-h))
    call i8(p * q + p); call i8(p / q); call i8(mod(p, q)); call i8(modulo(p, -q)); call i8(q**m); call i8(ishft(p, 7 * n))
    call i8(ishftc(p, n, 40)); call i8(ibits(p, m, 20)); call i8(ibset(p, m + 32)); call i8(max(p, q)); call i8(sign(q, p))
    call i8(int(a * 1d15, 8)); call i8(nint(a * 1d12, 8)); call i4(int(p)); call r8(dble(p)); call r4(real(p))
    call r4(x * y + .1); call r4(x / y - third); call r4(x**2); call r4((x + y)**2); call r4(x**3); call r4(x**7)
    call r4(x**(-1)); call r4(x**(-2)); call r4(x**n); call r4(x**int(n, 8)); call r4(sqrt(y)); call r4(x + i)
    call r4(mod(x, y)); call r4(modulo(x, y)); call r4(sign(y, x)); call r4(dim(x, y)); call r4(aint(x)); call r4(anint(x))
    call r4(min(x, y)); call r4(real(-n)); call r4(real(mod(n, 3))); call r4(real(n * 0)); call r4(real(n / 20))
    call r4(1.1**7); call r4(third**(-3)); call r4(4 * atan(1.)); call r4(2.**.3); call r4(real(a)); call r4(x**0)
    call r8(a * x + .1); call r8(a**5); call r8(a**n); call r8(a**(-3)); call r8(dprod(x, y)); call r8(1.1d0**9)
    call r8(a**2d0); call r8(exp(1d0)); call r8(modulo(a, -b)); call r8(-a**2); call r8(a - (-b))
    call c4(c + d); call c4(c * d); call c4(c / d); call c4(d / c); call c4(c * x); call c4(x / c); call c4(c / y)
    call c4(c**2); call c4(c**3); call c4(c**n); call c4(c**(-1)); call c4(c**(-2)); call c4(-conjg(c)); call c4(cmplx(z))
    call c4((1.1, 2.3) * (.7, -.9)); call c4((1.1, 2.3) / (.7, -.9)); call c4((1.1, .3)**5); call r4(abs(c)); call c4(x - c)
    call c8(z * w); call c8(z / w); call c8(w / z); call c8(z**n); call c8(z - c); call c8(z / b); call c8(z * n)
    call l4(c == d); call l4(.not. x < y); call l4(.not. n < m); call l4(x < y .eqv. n > 0); call l4(.not. sqrt(x) < y)
    call l4(s < t); call l4(s(2:) == t); call l4(t >= ' a'); call l4(lgt(t, s(3:3))); call l4(n == 1 .neqv. n /= 2)
    call i4(index(s, t)); call i4(len_trim(s)); call i4(scan(s, 'a!', .true.)); call i4(verify(t, ' a')); call i4(ichar(t(1:1)))
    call i4(len(trim(adjustl(t)) // repeat(s, m))); call i4(index(adjustr(s), 'a')); call i4(merge(i, j, n > 0) + 1000)
  end do
  do k = 1, slot
    print *, k, digest(k)
  end do
end

subroutine i4(i)
  integer digest(200), slot
  common /sums/ digest, slot
  slot = slot + 1
  digest(slot) = ieor(ishftc(digest(slot), 5) * 69069, i)
end

subroutine i8(p)
  integer*8 p
  call i4(int(p) + 3 * int(ishft(p, -32)))
end

subroutine l4(l)
  logical l
  call i4(merge(1, 2, l))
end

subroutine r4(x)
  equivalence (y, i)
  y = x
  call i4(i)
end

subroutine r8(a)
  double precision a, b
  integer*8 p
  equivalence (b, p)
  b = a
  call i8(p)
end

subroutine c4(c)
  complex c
  call r4(real(c)); call r4(aimag(c))
end

subroutine c8(z)
  complex*16 z
  call r8(dble(z)); call r8(dimag(z))
end
