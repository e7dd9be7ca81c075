program later
  use ieee_arithmetic
  implicit none
  real :: x, xs(9), zero
  double precision :: d, ds(9)
  complex :: z, zs(5)
  integer :: k, n, is(5)
  integer(2) :: h
  character(3) :: words(2) = ['abc', 'c  ']
  integer(8) :: w
  real, parameter :: folded = spacing(1.0) + nearest(0.0, 1.0) + scale(0.75, -30)
  data xs /0., 1., -1., 178.1387e-4, -1024.5, 3.4028235e38, 1.17549435e-38, 0., 0./
  data ds /0d0, 1d0, -1d0, 178.1387d-4, -1024.5d0, 1.7976931348623157d308, 2.2250738585072014d-308, 0d0, 0d0/
  data is /0, 1, -1, 12340, -32768/
  data zs /(0.5, 0.25), (-2., 0.), (2., 0.), (0., -3.), (-40., 7.)/
  zero = 0
  xs(8) = xs(7) / 1024
  ds(8) = ds(7) / 1024
  xs(9) = -1 / zero
  ds(9) = xs(9)
  print *, folded
  do k = 1, 9
    x = xs(k)
    d = ds(k)
    print *, exponent(x), fraction(x), spacing(x), rrspacing(x)
    print *, nearest(x, 1.), nearest(x, -1.), scale(x, -20), set_exponent(x, 3)
    print *, exponent(d), fraction(d), spacing(d), rrspacing(d)
    print *, nearest(d, 1.), nearest(d, -1.), scale(d, -50), set_exponent(d, 1024)
    print *, ieee_is_finite(x), ieee_is_negative(x), ieee_is_normal(x), ieee_is_normal(d), ieee_is_nan(x - x)
    print *, ieee_unordered(1., d - d), ieee_copy_sign(2., d)
  end do
  do k = 1, 5
    n = is(k)
    h = int(n, 2)
    w = n * 4000000001_8
    print *, leadz(n), leadz(h), leadz(w), trailz(n), trailz(h), trailz(w)
    print *, popcnt(n), popcnt(h), popcnt(w), poppar(n), poppar(w)
    print *, dshiftl(n, -7, k), dshiftr(n, 9, k), dshiftl(h, -7_2, k), dshiftr(w, -w, 16 * k - 16)
    print *, maskl(8 * k - 8), maskr(8 * k - 8), maskl(16 * k - 16, 8), maskr(4 * k - 4, 2)
    print *, merge_bits(n, 255, 15), merge_bits(w, -1_8, 4294967296_8)
    print *, bge(n, 1), bgt(h, 5_2), ble(w, 0_8), blt(n, -1), is_iostat_end(n), is_iostat_eor(n - 1)
    z = zs(k)
    print '(6f11.5)', asin(z), acos(z), atan(z), asinh(z), acosh(z), atanh(z)
  end do
  print *, max('ab', 'b', 'abcd'), '|', min(words(1), 'a'), '|', max(words, 'bb'), len(min('a', words(2)))
  print '(a)', 'a' // new_line('a') // 'b'
  print '(*(g0, :, ", "))', 1, -2.5, 1d-20, 'text', .true., 0., 1e10, 123456789., (1., 2.), w
  print '(a, *(1x, i0, 1x, f0.2))', 'pairs', 0, 0.5, -12, -0.004, 7, 1234.567
  print '(g0.3, 1x, g0.3, 1x, i0.3, 1x, f0.0, 1x, z0)', 1234.5, 0.012, 5, 2.5, 255
end program
